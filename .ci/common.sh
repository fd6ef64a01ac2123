# Sourced by each step: strict mode, the repository root, and a quiet Maven.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# Maven's own runs are short, so they are quickest without the optimizing compiler.
maven() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS-}" mvn -B -ntp -Dstyle.color=never "$@"
}
