# What the program of release 151e2ac did with `--format json`, beside the files of 151e2ac.tar.xz,
# which are `git archive 151e2ac certificates schema/calculi agda-export/examples tests/data`.
- arguments: "certificates"
  exit: 0
  verdict: verified
  keys:
    /claims: [code, column, complete, counterexample, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "-q -j 2 --color never certificates/shift0 certificates/tdpe"
  exit: 0
  verdict: verified
  keys:
    /claims: [code, column, complete, counterexample, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "--jobs 1 --quiet --max-file-size 9999999 --max-nesting 64 --max-alias-expansion 99999 --max-term-size 99999 --max-term-depth 9999 --max-stored-nodes 999999 --max-graph-size 99999 --max-fuel 9999999 certificates/symmetric"
  exit: 0
  verdict: verified
  keys:
    /claims: [code, column, complete, counterexample, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "--max-fuel 1 certificates/shift-reflection/trace.yaml"
  exit: 3
  verdict: undecided
  keys:
    /claims: [code, column, file, kind, line, message, name, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "tests/data/every-calculus-key.yaml"
  exit: 2
  verdict: malformed
  keys:
    /: [claims, verdict]
    /errors: [column, file, line, message, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "--calculi tests/data/arithmetic.yaml tests/data/arithmetic-claims.yaml"
  exit: 0
  verdict: verified
  keys:
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "--calculi tests/data/every-calculus-key.yaml run variant unit"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "run shift-ds '⟨f (S (λk. k 1))⟩' --strategy innermost --steps 20 -o run.yaml"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "run shift-ds '⟨⟨1⟩⟩' --strategy random --seed 3 --rules beta.R --output run.yaml"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "run lambda '(λx. x x) (λy. y)' --until 'λy. y'"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "translate shift-anf,shift-to-cps 'f (g h a)'"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, rows, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "translate shift-anf 'f a' --with K=hole-id"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, rows, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "translate shift-anf.value '⟨1⟩'"
  exit: 1
  verdict: rejected
  keys:
    /claims: [code, column, file, kind, line, message, name, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "type shift-ds 'f 1' --env 'f=(fun int a b c)'"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "type stlc 'λx. x x'"
  exit: 1
  verdict: rejected
  keys:
    /claims: [code, column, file, kind, line, message, name, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "residualize cbv 'λx. (λy. 1) (x 2)' '(int -> a) -> int'"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, file, kind, line, message, name, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "explore shift-anf 'f (g h a)' --backward shift-embed --claim reflection --strength weak --nodes 500"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "explore shift-anf 'f (g h a)' --backward shift-embed --claim isomorphism --expect not-inverse"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "explore shift-ds 'f (g h a)' --properties confluent,terminating"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, errors, text, verdict]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "hunt preservation shift0-cps --class Mk --typed --terms 50 --size 3 --random-size 8 --seed 2"
  exit: 0
  verdict: no-counterexample
  keys:
    /: [claims, errors, fired, text, verdict]
    /hunt: [exhausted-size, inapplicable, seed, tried, undecided]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "hunt confluence slc --typed"
  exit: 1
  verdict: rejected
  keys:
    /: [certificate, counterexample, errors, fired, text, verdict]
    /claims: [code, column, file, kind, line, message, name, verdict]
    /hunt: [exhausted-size, inapplicable, seed, tried, undecided]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "hunt progress stlc --typed --without lam --terms 20"
  exit: 0
  verdict: no-counterexample
  keys:
    /: [claims, errors, fired, text, verdict]
    /hunt: [exhausted-size, inapplicable, seed, tried, undecided]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "hunt commutation shift-anf --value-translation shift-anf.value --terms 50"
  exit: 0
  verdict: no-counterexample
  keys:
    /: [claims, errors, fired, text, verdict]
    /hunt: [exhausted-size, inapplicable, seed, tried, undecided]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/de-bruijn --agda agda --max-agda-seconds 600"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/k-binder/certcheck.yaml"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/one-pass-cps"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/shift0"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/shift-reflection"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "audit agda-export/examples/shift-reflection"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "export agda-export/examples/de-bruijn -o exported"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/de-bruijn --generate 3 --update"
  exit: 0
  verdict: verified
  keys:
    /agda: [generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /: [errors, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
