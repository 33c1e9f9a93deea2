package dev.pajar.bench;

/** One line of the table. Both figures are costs, in the unit that {@code what} ends with. */
record Row(String what, double pajar, String peerName, double peer, Floor floor) {
  double ratio() {
    return floor.isSpeed() ? peer / pajar : pajar / peer;
  }
}
