# Sourced by the scripts that build the packages. It needs $root, the project's folder.

# Such short builds are quicker without the optimising compiler.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}"

# copy_sources FOLDER: the working tree, without what was built in it.
copy_sources() {
  mkdir "$1" && tar -C "$root" --exclude=target --exclude=./benchmarks/data --exclude=.git -cf - . | tar -C "$1" -xf -
}

# build_packages FOLDER ARGUMENT...: the modules that are published, without tests or linters.
build_packages() (
  cd "$1"
  modules=$(printf '%s,' extensions/*)bom,cli
  mvn -B -ntp -q -Dunchecked -Dmaven.test.skip -pl "$modules" -am "${@:2}"
)
