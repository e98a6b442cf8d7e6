#!/bin/sh
# embed.sh FOLDER TABLE PATTERN writes a C table of the path and text of each file that matches.
set -eu
cd "$1"

echo '#include "base/support/embedded.h"'
echo "const EmbeddedFile $2[] = {"
find . -type f -name "$3" ! -name '.*' ! -name '*~' | LC_ALL=C sort | while read -r path; do
    printf '{"%s", ""\n' "${path#./}"
    # Every byte becomes an octal escape.
    od -An -v -to1 "$path" | sed -e 's/ *$//' -e 's/  */\\/g' -e 's/.*/"&"/'
    echo '},'
done
echo '{0}};'
