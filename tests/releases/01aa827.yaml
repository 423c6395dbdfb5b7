# What the program of release 01aa827 did with `--format json`, beside the files of 01aa827.tar.xz,
# which are `git archive 01aa827 certificates schema/calculi agda-export/examples tests/data`.
- arguments: "certificates"
  exit: 0
  verdict: verified
  keys:
    /: [claims, errors, summary, verdict]
    /claims: [code, column, complete, counterexample, edges, file, kind, line, message, name, nodes, rows, rules, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "--max-premise-depth 100 --calculi tests/data/corners.yaml tests/data/corners-claims.yaml"
  exit: 0
  verdict: verified
  keys:
    /: [claims, errors, summary, verdict]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, rules, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "calculi"
  exit: 0
  verdict: none
  keys:
    /: [claims, errors, summary, text, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "calculi stlc"
  exit: 0
  verdict: none
  keys:
    /: [claims, errors, summary, text, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "derive f-sub sub 'Top → Top' '⟨⟩ → Top'"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, claims, errors, summary, text, verdict]
    /claims: [code, column, file, kind, line, message, name, rules, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "run cek '(λx. x) 1' -o run.yaml"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, claims, errors, summary, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "run cek '(λx. x) 2' -o run.yaml"
  exit: 0
  verdict: verified
  keys:
    /: [certificate, claims, errors, summary, text, verdict]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "hunt progress stlc --typed --closed --terms 20 --seconds 60"
  exit: 0
  verdict: no-counterexample
  keys:
    /: [claims, errors, fired, hunt, summary, text, verdict]
    /fired: [stlc beta.v]
    /hunt: [exhausted-size, inapplicable, largest, microseconds, seed, tried, undecided]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/de-bruijn --seed 1 -q"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/extrinsic"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, confirmed, file, kind, line, message, name, screened, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/k-binder"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, confirmed, file, kind, line, message, name, screened, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/one-pass-cps"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, kind, line, message, name, nodes, rows, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/shift0"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, confirmed, edges, file, kind, line, message, name, nodes, rows, screened, steps, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/shift-reflection"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, instances, kind, line, message, name, nodes, rows, steps, undecided-instances, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "gate agda-export/examples/well-formed-reflection"
  exit: 0
  verdict: verified
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, confirmed-samples, generated-terms, milliseconds, runs, total-milliseconds]
    /claims: [code, column, complete, edges, file, instances, kind, line, message, name, nodes, rows, steps, undecided-instances, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "audit agda-export/examples/shift-reflection/Assumptions.agda --generate 200 -o Refuted.agda"
  exit: 1
  verdict: rejected
  keys:
    /: [agda, claims, errors, summary, verdict]
    /agda: [cached-answers, milliseconds, runs, total-milliseconds]
    /claims: [code, column, file, kind, line, message, name, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
- arguments: "init agda-export/examples/de-bruijn --root Lambda -o drafted.yaml"
  exit: 0
  verdict: none
  keys:
    /: [claims, errors, summary, text, verdict]
    /summary: [expected, malformed, rejected, undecided, verified]
