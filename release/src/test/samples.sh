# Writes, in the current directory, the files and commands that the examples of the manual name.
# Every example must succeed, so each pattern that one searches for is somewhere here.

script() {
  printf '#!/bin/sh\n%s\n' "$2" >"$1"
  chmod +x "$1"
}

mkdir -p bin classes core/src genomes logs old releases src
cp -R "$CHECKOUT/README.md" "$CHECKOUT/docs" .

script pajar 'LC_ALL=C.UTF-8 exec "$JAVA_HOME/bin/java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC \
  -XX:-UsePerfData -jar "$CHECKOUT/cli/target/pajar.jar" "$@"'
cp pajar bin
# This stands in for the build, which is running already.
script bin/mvn :

echo 'static final long count(byte[] needle) throws IOException;' >core/src/Counter.java
echo 'pthread_mutex_lock (m);' >src/lock.h
echo 'class Needle {} // TODO' >src/Needle.java
cp src/* releases
tar cf releases.tar src
gzip <releases.tar >release.tar.gz
printf '\312\376\272\276' >classes/Needle.class
printf 'caf\351\n' >old/menu.txt

{
  seq 5
  printf 'connecting\nconnection refused\nwaiting\nERROR: the disk is full\n'
  seq 10 40
  printf 'connecting\ntimeout\n'
} >app.log
cp app.log logs

# The whole text is its own greatest suffix, so the primary index is its length.
{ printf b; head -c 1233 /dev/zero | tr '\0' a; } >book.txt
echo baa >words.txt

printf '>chr1\nACGTGATTACAGGCTTAACCGT\n' | gzip >genomes/one.fa.gz
printf '>primer7\nGATTACAGGY\n' >primers.fa
printf '>primer8\nGATTACA\n' | gzip >primers.fa.gz
cp genomes/one.fa.gz genome.fa.gz

# A Zstandard frame with one block, which holds these 18 bytes as they are.
printf '\050\265\057\375\040\022\221\000\000{"body":"refund"}\n' >mail.jsonl.zst

./pajar index -o src.pajar core/src
./pajar index -o genomes.pajar genomes
./pajar index -o books.pajar book.txt

echo '{"http":{"path":"/login","status":404}}' >access.jsonl

printf 'chr1\t4\t11\tsite\t0\t-\n' >sites.bed
printf '>chrA\nCCGATTACAGGTCAGGAATT\n' >k12.fa
printf '>chrB\nTTCCTGACCTGTGATCGG\n' >o157.fa
./pajar index -o strains.pajar k12.fa o157.fa
