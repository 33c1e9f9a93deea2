/** The archives, compressions and record formats that core does not read on its own. */
module dev.pajar.formats {
  requires transitive dev.pajar;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.compress;
  requires org.tukaani.xz;

  exports dev.pajar.formats;
}
