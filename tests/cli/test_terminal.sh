#!/usr/bin/env bash
# On a terminal, progress shows on one line, which is wiped before anything else is printed.
source tests/support/shell.sh
command -v script >/dev/null || fail "script, of util-linux, is needed"
cd "$scratch"
"$MAXNPV" generate --size 5 >one.json

# Feeds instances until progress has shown, however slow the machine is.
cat >feed <<'END'
for _ in $(seq 300); do
    grep -q solved screen && break
    cat one.json
    sleep 0.1
done
END
for arguments in "batch - --out results" "solve - --format csv"; do
    : >screen
    script --quiet --flush --return --command "bash feed | '$MAXNPV' $arguments" screen \
        </dev/null >/dev/null
    grep -qE $'solved [0-9]+, [0-9.e+]+ a second\r +\r' screen || fail "no progress: $(cat -v screen)"
    ! grep -E $'a second([^\r]|\r$)' screen || fail "the progress line was left standing"
done

# One long search shows how far it has come. It would never end, so it is stopped once it has.
"$MAXNPV" generate --size 2000 --financing overdraft >long.json
cat >search <<'END'
"$MAXNPV" solve long.json --method exact --format csv &
for _ in $(seq 600); do
    grep -q gap screen && break
    sleep 0.1
done
kill $!
wait
END
: >screen
MAXNPV=$MAXNPV script --quiet --flush --command "bash search" screen </dev/null >/dev/null
grep -qE $'[0-9]+\\.[0-9] s, best NPV -?[0-9.]+, gap [0-9.]+\r +\r' screen || fail "no state: $(cat -v screen)"
