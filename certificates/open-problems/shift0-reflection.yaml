# Reflection for shift0/reset0: the step that does not come back, and the rule that brings it back.
certcheck: 1
claims:
  - name: "a step in CPS has none in direct style, source"
    kind: graph
    calculus: shift0-cps
    nodes:
      m0: (ret kvar (lam y (ret kid y (cons (klam y (app S y kid gvar)) (cons kvar gvar)))) gvar)
      m1: (ret kvar (lam y (ret kid y (cons (klam y (app y (lam y (ret kid y (cons kvar gvar))) kid gvar)) (cons kvar gvar)))) gvar)
    edges:
      - {from: m0, rule: beta.S, at: [1, 0, 2, 0, 0], to: m1}
  - name: "a step in CPS has none in direct style, target"
    kind: graph
    calculus: shift0-ds
    complete: true
    nodes:
      n0: (lam y (reset (let y (reset y) (app S y))))
      n1: (lam y (reset (let y (reset y) (app y (lam y (reset y))))))
      n2: (lam y (reset (let y y (app S y))))
      n3: (lam y (reset (let y y (app y (lam y (reset y))))))
      n4: (lam y (reset (let y (reset y) (app y (lam y y)))))
      n5: (lam y (reset (app S y)))
      n6: (lam y (reset (app y (lam y (reset y)))))
      n7: (lam y (reset (let y y (app y (lam y y)))))
      n8: (lam y (reset (app y (lam y y))))
    edges:
      - {from: n0, rule: beta.R, at: [0, 0, 0], to: n2}
      - {from: n1, rule: beta.R, at: [0, 0, 0], to: n3}
      - {from: n1, rule: beta.R, at: [0, 0, 1, 1, 0], to: n4}
      - {from: n2, rule: beta.let, at: [0, 0], to: n5}
      - {from: n3, rule: beta.let, at: [0, 0], to: n6}
      - {from: n3, rule: beta.R, at: [0, 0, 1, 1, 0], to: n7}
      - {from: n4, rule: beta.R, at: [0, 0, 0], to: n7}
      - {from: n5, rule: beta.S, at: [0], to: n6}
      - {from: n6, rule: beta.R, at: [0, 0, 1, 0], to: n8}
      - {from: n7, rule: beta.let, at: [0, 0], to: n8}
  - name: a step in CPS has none in direct style
    kind: simulation
    source: "a step in CPS has none in direct style, source"
    target: "a step in CPS has none in direct style, target"
    translation: shift0-embed
    table: {m0: n0, m1: n1}
    expect: no-path
  - name: "with beta.S.tail it is a reflection, source"
    kind: graph
    calculus: shift0-tail
    complete: true
    nodes:
      m0: (lam y (reset (app S (reset y))))
      m1: (lam y (reset (let y (reset y) (app S y))))
      m2: (lam y (reset (app S y)))
      m3: (lam y (reset (let y (reset y) (app y (lam y (reset y))))))
      m4: (lam y (reset (let y y (app S y))))
      m5: (lam y (reset (app y (lam y (reset y)))))
      m6: (lam y (reset (let y y (app y (lam y (reset y))))))
      m7: (lam y (reset (let y (reset y) (app y (lam y y)))))
      m8: (lam y (reset (app y (lam y y))))
      m9: (lam y (reset (let y y (app y (lam y y)))))
    edges:
      - {from: m0, rule: let.2, at: [0, 0], to: m1}
      - {from: m0, rule: beta.R, at: [0, 0, 1], to: m2}
      - {from: m1, rule: beta.S.tail, at: [0], to: m3}
      - {from: m1, rule: beta.R, at: [0, 0, 0], to: m4}
      - {from: m2, rule: beta.S, at: [0], to: m5}
      - {from: m3, rule: beta.R, at: [0, 0, 0], to: m6}
      - {from: m3, rule: beta.R, at: [0, 0, 1, 1, 0], to: m7}
      - {from: m4, rule: beta.S.tail, at: [0], to: m6}
      - {from: m4, rule: beta.let, at: [0, 0], to: m2}
      - {from: m5, rule: beta.R, at: [0, 0, 1, 0], to: m8}
      - {from: m6, rule: beta.let, at: [0, 0], to: m5}
      - {from: m6, rule: beta.R, at: [0, 0, 1, 1, 0], to: m9}
      - {from: m7, rule: beta.R, at: [0, 0, 0], to: m9}
      - {from: m9, rule: beta.let, at: [0, 0], to: m8}
  - name: "with beta.S.tail it is a reflection, target"
    kind: graph
    calculus: shift0-kernel
    complete: true
    nodes:
      n0: (ret kvar (lam y (ret kid y (cons (klam y (app S y kid gvar)) (cons kvar gvar)))) gvar)
      n1: (ret kvar (lam y (app S y kid (cons kvar gvar))) gvar)
      n2: (ret kvar (lam y (ret kid y (cons (klam y (app y (lam y (ret kid y (cons kvar gvar))) kid gvar)) (cons kvar gvar)))) gvar)
      n3: (ret kvar (lam y (ret (klam y (app S y kid gvar)) y (cons kvar gvar))) gvar)
      n4: (ret kvar (lam y (app y (lam y (ret kid y (cons kvar gvar))) kid (cons kvar gvar))) gvar)
      n5: (ret kvar (lam y (ret (klam y (app y (lam y (ret kid y (cons kvar gvar))) kid gvar)) y (cons kvar gvar))) gvar)
      n6: (ret kvar (lam y (ret kid y (cons (klam y (app y (lam y (ret kvar y gvar)) kid gvar)) (cons kvar gvar)))) gvar)
      n7: (ret kvar (lam y (app y (lam y (ret kvar y gvar)) kid (cons kvar gvar))) gvar)
      n8: (ret kvar (lam y (ret (klam y (app y (lam y (ret kvar y gvar)) kid gvar)) y (cons kvar gvar))) gvar)
    edges:
      - {from: n0, rule: beta.R, at: [1, 0], to: n3}
      - {from: n0, rule: beta.S, at: [1, 0, 2, 0, 0], to: n2}
      - {from: n1, rule: beta.S, at: [1, 0], to: n4}
      - {from: n2, rule: beta.R, at: [1, 0], to: n5}
      - {from: n2, rule: beta.R, at: [1, 0, 2, 0, 0, 1, 0], to: n6}
      - {from: n3, rule: beta.let, at: [1, 0], to: n1}
      - {from: n3, rule: beta.S, at: [1, 0, 0, 0], to: n5}
      - {from: n4, rule: beta.R, at: [1, 0, 1, 0], to: n7}
      - {from: n5, rule: beta.let, at: [1, 0], to: n4}
      - {from: n5, rule: beta.R, at: [1, 0, 0, 0, 1, 0], to: n8}
      - {from: n6, rule: beta.R, at: [1, 0], to: n8}
      - {from: n8, rule: beta.let, at: [1, 0], to: n7}
  - name: with beta.S.tail it is a reflection
    kind: reflection
    source: "with beta.S.tail it is a reflection, source"
    target: "with beta.S.tail it is a reflection, target"
    forward:
      translation: "shift0-colon@shift0-tail@shift0-kernel"
      table: {m0: n0, m1: n0, m2: n1, m3: n2, m4: n3, m5: n4, m6: n5, m7: n6,
              m8: n7, m9: n8}
    backward:
      translation: "shift0-embed@shift0-tail@shift0-kernel"
      table: {n0: m1, n1: m2, n2: m3, n3: m4, n4: m5, n5: m6, n6: m7, n7: m8,
              n8: m9}
  - name: "so it is with shift0 under two resets, source"
    kind: graph
    calculus: shift0-tail
    complete: true
    nodes:
      m0: (reset (app f (reset (app S0 (lam k 1)))))
      m1: (reset (let y (reset (app S0 (lam k 1))) (app f y)))
      m2: (reset (app f (app (lam k 1) (lam y (reset y)))))
      m3: (reset (let y (app (lam k 1) (lam y (reset y))) (app f y)))
      m4: (reset (app f 1))
      m5: (reset (app f (app (lam k 1) (lam y y))))
      m6: (reset (let y 1 (app f y)))
      m7: (reset (let y (app (lam k 1) (lam y y)) (app f y)))
    edges:
      - {from: m0, rule: let.2, at: [0], to: m1}
      - {from: m0, rule: beta.S0, at: [0, 1], to: m2}
      - {from: m1, rule: beta.S0, at: [0, 0], to: m3}
      - {from: m2, rule: let.2, at: [0], to: m3}
      - {from: m2, rule: beta.v, at: [0, 1], to: m4}
      - {from: m2, rule: beta.R, at: [0, 1, 1, 0], to: m5}
      - {from: m3, rule: beta.v, at: [0, 0], to: m6}
      - {from: m3, rule: beta.R, at: [0, 0, 1, 0], to: m7}
      - {from: m5, rule: let.2, at: [0], to: m7}
      - {from: m5, rule: beta.v, at: [0, 1], to: m4}
      - {from: m6, rule: beta.let, at: [0], to: m4}
      - {from: m7, rule: beta.v, at: [0, 0], to: m6}
  - name: "so it is with shift0 under two resets, target"
    kind: graph
    calculus: shift0-kernel
    complete: true
    nodes:
      n0: (app S0 (lam k (ret kvar 1 gvar)) kid (cons (klam y (app f y kid gvar)) (cons kvar gvar)))
      n1: (app (lam k (ret kvar 1 gvar)) (lam y (ret kid y (cons kvar gvar))) (klam y (app f y kid gvar)) (cons kvar gvar))
      n2: (app f 1 kid (cons kvar gvar))
      n3: (app (lam k (ret kvar 1 gvar)) (lam y (ret kvar y gvar)) (klam y (app f y kid gvar)) (cons kvar gvar))
      n4: (ret (klam y (app f y kid gvar)) 1 (cons kvar gvar))
    edges:
      - {from: n0, rule: beta.S0, at: [], to: n1}
      - {from: n1, rule: beta.v, at: [], to: n4}
      - {from: n1, rule: beta.R, at: [1, 0], to: n3}
      - {from: n3, rule: beta.v, at: [], to: n4}
      - {from: n4, rule: beta.let, at: [], to: n2}
  - name: so it is with shift0 under two resets
    kind: reflection
    source: "so it is with shift0 under two resets, source"
    target: "so it is with shift0 under two resets, target"
    forward:
      translation: "shift0-colon@shift0-tail@shift0-kernel"
      table: {m0: n0, m1: n0, m2: n1, m3: n1, m4: n2, m5: n3, m6: n4, m7: n3}
    backward:
      translation: "shift0-embed@shift0-tail@shift0-kernel"
      table: {n0: m1, n1: m3, n2: m4, n3: m7, n4: m6}
