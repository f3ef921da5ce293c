# shellcheck shell=bash
# code_blocks LANGUAGE PAGE prints the fenced blocks of that language, in order.
code_blocks() {
    awk -v fence="\`\`\`$1" '
        /^ *```/ {
            indent = index($0, "`") - 1
            wanted = !inside && $1 == fence
            inside = !inside
            next
        }
        wanted { print substr($0, indent + 1) }' "$2"
}
