# Theorem 6, the colon translation preserves reduction: beta.S0.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: shift0-ds
    complete: true
    nodes:
      m0: (reset (app f (app S0 (lam c true))))
      m1: (app (lam c true) (lam y (reset (app f y))))
      m2: (reset (let y (app S0 (lam c true)) (app f y)))
      m3: "true"
      m4: (app (lam c true) (lam y (reset (let y y (app f y)))))
    edges:
      - {from: m0, rule: beta.S0, at: [], to: m1}
      - {from: m0, rule: let.2, at: [0], to: m2}
      - {from: m1, rule: beta.v, at: [], to: m3}
      - {from: m2, rule: beta.S0, at: [], to: m4}
      - {from: m4, rule: beta.v, at: [], to: m3}
      - {from: m4, rule: beta.let, at: [1, 0, 0], to: m1}
  - name: "simulation, target"
    kind: graph
    calculus: shift0-cps
    complete: true
    nodes:
      n0: (app S0 (lam c (ret kvar true gvar)) (klam y (app f y kid gvar)) (cons kvar gvar))
      n1: (app (lam c (ret kvar true gvar)) (lam y (app f y kid (cons kvar gvar))) kvar gvar)
      n2: (ret kvar true gvar)
      n3: (app (lam c (ret kvar true gvar)) (lam y (ret (klam y (app f y kid gvar)) y (cons kvar gvar))) kvar gvar)
    edges:
      - {from: n0, rule: beta.S0, at: [], to: n3}
      - {from: n1, rule: beta.v, at: [], to: n2}
      - {from: n3, rule: beta.v, at: [], to: n2}
      - {from: n3, rule: beta.let, at: [1, 0], to: n1}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: shift0-colon
    table: {m0: n0, m1: n1, m2: n0, m3: n2, m4: n3}
---
# Theorem 6, the colon translation preserves reduction: beta.S and beta.R.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: shift0-ds
    complete: true
    nodes:
      m0: (reset (app (app S (lam c false)) a))
      m1: (reset (app (lam c false) (lam y (reset (app y a)))))
      m2: (reset (let x (app S (lam c false)) (app x a)))
      m3: (reset false)
      m4: (reset (app (lam c false) (lam y (reset (let x y (app x a))))))
      m5: "false"
    edges:
      - {from: m0, rule: beta.S, at: [], to: m1}
      - {from: m0, rule: let.1, at: [0], to: m2}
      - {from: m1, rule: beta.v, at: [0], to: m3}
      - {from: m2, rule: beta.S, at: [], to: m4}
      - {from: m3, rule: beta.R, at: [], to: m5}
      - {from: m4, rule: beta.v, at: [0], to: m3}
      - {from: m4, rule: beta.let, at: [0, 1, 0, 0], to: m1}
  - name: "simulation, target"
    kind: graph
    calculus: shift0-cps
    complete: true
    nodes:
      n0: (app S (lam c (ret kvar false gvar)) (klam x (app x a kid gvar)) (cons kvar gvar))
      n1: (app (lam c (ret kvar false gvar)) (lam y (app y a kid (cons kvar gvar))) kid (cons kvar gvar))
      n2: (ret kid false (cons kvar gvar))
      n3: (app (lam c (ret kvar false gvar)) (lam y (ret (klam x (app x a kid gvar)) y (cons kvar gvar))) kid (cons kvar gvar))
      n4: (ret kvar false gvar)
    edges:
      - {from: n0, rule: beta.S, at: [], to: n3}
      - {from: n1, rule: beta.v, at: [], to: n2}
      - {from: n2, rule: beta.R, at: [], to: n4}
      - {from: n3, rule: beta.v, at: [], to: n2}
      - {from: n3, rule: beta.let, at: [1, 0], to: n1}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: shift0-colon
    table: {m0: n0, m1: n1, m2: n0, m3: n2, m4: n3, m5: n4}
---
# Theorem 6, the colon translation preserves reduction: eta.v and eta.let.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: shift0-ds
    complete: true
    nodes:
      m0: (let y (app g (lam x (app f x))) y)
      m1: (app g (lam x (app f x)))
      m2: (let y (app g f) y)
      m3: (app g f)
    edges:
      - {from: m0, rule: eta.let, at: [], to: m1}
      - {from: m0, rule: eta.v, at: [0, 1], to: m2}
      - {from: m1, rule: eta.v, at: [1], to: m3}
      - {from: m2, rule: eta.let, at: [], to: m3}
  - name: "simulation, target"
    kind: graph
    calculus: shift0-cps
    complete: true
    nodes:
      n0: (app g (lam x (app f x kvar gvar)) (klam y (ret kvar y gvar)) gvar)
      n1: (app g (lam x (app f x kvar gvar)) kvar gvar)
      n2: (app g f (klam y (ret kvar y gvar)) gvar)
      n3: (app g f kvar gvar)
    edges:
      - {from: n0, rule: eta.v, at: [1], to: n2}
      - {from: n0, rule: eta.let, at: [2], to: n1}
      - {from: n1, rule: eta.v, at: [1], to: n3}
      - {from: n2, rule: eta.let, at: [2], to: n3}
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: shift0-colon
    table: {m0: n0, m1: n1, m2: n2, m3: n3}
---
# Theorem 6, the colon translation preserves reduction: let.1, let.2 and assoc.
certcheck: 1
claims:
  - name: "simulation, source"
    kind: graph
    calculus: shift0-ds
    complete: true
    nodes:
      m0: (app f (app (app g h) a))
      m1: (let y (app (app g h) a) (app f y))
      m2: (app f (let x (app g h) (app x a)))
      m3: (let y (let x (app g h) (app x a)) (app f y))
      m4: (let x (app g h) (let y (app x a) (app f y)))
    edges:
      - {from: m0, rule: let.2, at: [], to: m1}
      - {from: m0, rule: let.1, at: [1], to: m2}
      - {from: m1, rule: let.1, at: [0], to: m3}
      - {from: m2, rule: let.2, at: [], to: m3}
      - {from: m3, rule: assoc, at: [], to: m4}
  - name: "simulation, target"
    kind: graph
    calculus: shift0-cps
    complete: true
    nodes:
      n0: (app g h (klam x (app x a (klam y (app f y kvar gvar)) gvar)) gvar)
    edges: []
  - name: simulation
    kind: simulation
    source: "simulation, source"
    target: "simulation, target"
    translation: shift0-colon
    table: {m0: n0, m1: n0, m2: n0, m3: n0, m4: n0}
