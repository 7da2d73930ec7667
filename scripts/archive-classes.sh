# Sourced by ./rowpact after a build. It writes $built/classes.jsa, from which later runs map their classes already
# parsed, and gives $built/archived-by the time of the Java that made it. Runs work without either.
# The archive is a static one, since a dynamic one leaves out picocli's old class files.

# The first rehearsal compiles the contract, and the second finds it in the cache.
for format in text json; do
  XDG_CACHE_HOME=$built/cache "$java" -XX:DumpLoadedClassList="$built/$format.classlist" -cp "$built/lib/*" \
    dev.rowpact.cli.Main validate --format $format --threads 2 \
    --contract "$root/scripts/rehearsal/Rehearsal.java" "$root/scripts/rehearsal/rehearsal.csv"
done

# Newer JDKs number the classes of each list, and name those of other loaders, which cannot be merged. Their
# @cp lines link picocli's classes, which then stay out of the archive.
{
  sed -e '/ source: /d' -e '/^@cp /d' -e 's/ id: [0-9]*$//' "$built"/*.classlist
  # The rules and types that the rehearsal does not use.
  (cd "$root/runtime/target/unchecked/classes" && find dev -name '*.class' | sed 's/\.class$//')
} | awk '!seen[$0]++' >"$built/classes"

"$java" -Xshare:dump -XX:SharedClassListFile="$built/classes" -XX:SharedArchiveFile="$built/classes.jsa" -cp "$built/lib/*" &&
  touch -r "$java" "$built/archived-by.new" && mv "$built/archived-by.new" "$built/archived-by"
