# Theorem 1: a step whose result is a value takes three steps.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      m0: (app (lam x x) 3)
      m1: "3"
    edges:
      - {from: m0, rule: beta.v, at: [], to: m1}
  - name: "simulation, target"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      n0: (app (app (lam x (lam k (app k x))) 3) (lam a a))
      n1: "3"
      n2: (app (lam k (app k 3)) (lam a a))
      n3: (app (lam a a) 3)
    edges:
      - {from: n0, rule: beta.v, at: [0], to: n2}
      - {from: n2, rule: beta.v, at: [], to: n3}
      - {from: n3, rule: beta.v, at: [], to: n1}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: one-pass-cps
    table: {m0: n0, m1: n1}
    strength: strict
---
# Theorem 1: a step whose result is a call takes two.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      m0: (app (lam x (app f x)) 3)
      m1: (app f 3)
    edges:
      - {from: m0, rule: beta.v, at: [], to: m1}
  - name: "simulation, target"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      n0: (app (app (lam x (lam k (app (app f x) k))) 3) (lam a a))
      n1: (app (app f 3) (lam a a))
      n2: (app (lam k (app (app f 3) k)) (lam a a))
    edges:
      - {from: n0, rule: beta.v, at: [0], to: n2}
      - {from: n2, rule: beta.v, at: [], to: n1}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: one-pass-cps
    table: {m0: n0, m1: n1}
    strength: strict
---
# Theorem 1 under an evaluation context, with another static continuation.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      m0: (app (lam y y) (app (lam x x) 3))
      m1: (app (lam y y) 3)
      m2: "3"
    edges:
      - {from: m0, rule: beta.v, at: [1], to: m1}
      - {from: m1, rule: beta.v, at: [], to: m2}
  - name: "simulation, target"
    kind: graph
    calculus: stlc
    complete: true
    nodes:
      n0: (app (app (lam x (lam k (app k x))) 3) (lam a (app (app (lam y (lam k (app k y))) a) (lam a (app done a)))))
      n1: (app (app (lam y (lam k (app k y))) 3) (lam a (app done a)))
      n2: (app done 3)
      n3: (app (lam k (app k 3)) (lam a (app (app (lam y (lam k (app k y))) a) (lam a (app done a)))))
      n4: (app (lam k (app k 3)) (lam a (app done a)))
      n5: (app (lam a (app (app (lam y (lam k (app k y))) a) (lam a (app done a)))) 3)
      n6: (app (lam a (app done a)) 3)
    edges:
      - {from: n0, rule: beta.v, at: [0], to: n3}
      - {from: n1, rule: beta.v, at: [0], to: n4}
      - {from: n3, rule: beta.v, at: [], to: n5}
      - {from: n4, rule: beta.v, at: [], to: n6}
      - {from: n5, rule: beta.v, at: [], to: n1}
      - {from: n6, rule: beta.v, at: [], to: n2}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: one-pass-cps
    with: {K: (lam v (app done v))}
    table: {m0: n0, m1: n1, m2: n2}
    strength: strict
---
# Lemma 1.
certcheck: 1
claims:
  - name: translation commutes with substitution
    kind: commutation
    translation: one-pass-cps.tail
    value-translation: one-pass-cps.value
    term: (app y (app f y))
    variable: y
    value: (lam z z)
