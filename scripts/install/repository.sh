# Makes a Maven repository in which dev/rowpact starts empty and is thrown away. Other groups are links into the user's
# own repository, so nothing is downloaded twice and the user's settings still apply.
# Sets $in_repository, the option that selects it, and $installed, the folder of Rowpact's artifacts.
make_repository() {
  local own group
  expect "Maven starts" succeeds mvn -B -X -f "$root/bom" validate
  own=$(sed -n 's/.*Using local repository at //p' out)
  expect "Maven names its repository" [ -n "$own" ]
  mkdir -p repository/dev
  for group in "$own"/* "$own"/dev/*; do
    case ${group#"$own"/} in dev | dev/rowpact) continue ;; esac
    if [ -d "$group" ]; then ln -s "$group" "repository/${group#"$own"/}"; fi
  done
  in_repository=-Dmaven.repo.local=$work/repository
  installed=$work/repository/dev/rowpact
}
