# Every key of the certificate format, in small documents.
certcheck: 1
claims:
  - name: t
    kind: trace
    calculus: stlc
    from: (app (lam x x) y)
    steps: [{rule: beta.v, at: [], to: y}, {at: [0]}]
    to: y
    normal: true
    env: {y: int}
    type: int
    expect: no-redex
---
certcheck: 1
claims:
  - {name: y, kind: typing, calculus: stlc, term: y, env: {y: int}, type: int}
  - {name: d, kind: derivation, calculus: f-sub, judgment: sub, of: [X, Top], env: {X: Top}, by: SA-Top}
  - {name: r, kind: translation, translation: [one-pass-cps], with: {K: (lam v v)}, rows: [{from: 1, to: 1}]}
---
certcheck: 1
claims:
  - {name: s, kind: substitution, calculus: stlc, term: x, variable: x, value: 1, result: 1}
  - {name: c, kind: commutation, translation: one-pass-cps, value-translation: one-pass-cps.value, term: x, variable: x, value: 1}
  - {name: p, kind: residual, strategy: cbn, term: 1, type: int, residual: 1}
---
certcheck: 1
claims:
  - name: g
    kind: graph
    calculus: stlc
    nodes: {a: (app (lam x x) 1), b: 1}
    edges: [{from: a, rule: beta.v, at: [], to: b}]
    complete: true
    properties: [progress]
    env: {y: int}
    type: int
---
certcheck: 1
claims:
  - {name: g, kind: graph, calculus: stlc, nodes: {b: 1}, edges: []}
  - {name: s, kind: simulation, source: g, target: g, translation: one-pass-cps, with: {K: (lam v v)}, table: {b: b}, strength: weak}
  - name: i
    kind: isomorphism
    source: g
    target: g
    forward: {translation: one-pass-cps, with: {K: (lam v v)}, table: {b: b}}
    backward: {translation: one-pass-cps}
    strength: lockstep
