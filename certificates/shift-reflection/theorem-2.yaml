# Theorem 2, the order isomorphism of the kernel and CPS: beta.S, beta.v, beta.let and beta.R.
certcheck: 1
claims:
  - name: "isomorphism, source"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      m0: (reset hole-k (call (let x (call hole-id f x)) S (lam c (ret hole-k 1))))
      m1: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (ret (let x (call hole-id f x)) y)))))
      m2: (reset hole-k (ret hole-id 1))
      m3: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (call hole-id f y)))))
      m4: (ret hole-k 1)
    edges:
      - {from: m0, rule: beta.S, at: [], to: m1}
      - {from: m1, rule: beta.v, at: [1], to: m2}
      - {from: m1, rule: beta.let, at: [1, 2, 0, 1], to: m3}
      - {from: m2, rule: beta.R, at: [], to: m4}
      - {from: m3, rule: beta.v, at: [1], to: m2}
  - name: "isomorphism, target"
    kind: graph
    calculus: shift-cps
    complete: true
    nodes:
      n0: (reset kvar (app S (lam c (ret kvar 1)) (klam x (app f x kid))))
      n1: (reset kvar (app (lam c (ret kvar 1)) (lam y (reset kvar (ret (klam x (app f x kid)) y))) kid))
      n2: (reset kvar (ret kid 1))
      n3: (reset kvar (app (lam c (ret kvar 1)) (lam y (reset kvar (app f y kid))) kid))
      n4: (ret kvar 1)
    edges:
      - {from: n0, rule: beta.S, at: [], to: n1}
      - {from: n1, rule: beta.v, at: [1], to: n2}
      - {from: n1, rule: beta.let, at: [1, 1, 0, 1], to: n3}
      - {from: n2, rule: beta.R, at: [], to: n4}
      - {from: n3, rule: beta.v, at: [1], to: n2}
  - name: isomorphism
    kind: isomorphism
    source: "isomorphism, source"
    target: "isomorphism, target"
    forward:
      translation: shift-to-cps
      table: {m0: n0, m1: n1, m2: n2, m3: n3, m4: n4}
    backward:
      translation: shift-to-kernel
      table: {n0: m0, n1: m1, n2: m2, n3: m3, n4: m4}
    strength: lockstep
---
# Theorem 2, the order isomorphism of the kernel and CPS: beta.shift.
certcheck: 1
claims:
  - name: "isomorphism, source"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      m0: (reset hole-k (shift hole-id c (ret hole-k 1)))
      m1: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (ret hole-id y)))))
      m2: (reset hole-k (ret hole-id 1))
      m3: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (ret hole-k y))))
      m4: (ret hole-k 1)
    edges:
      - {from: m0, rule: beta.shift, at: [], to: m1}
      - {from: m1, rule: beta.v, at: [1], to: m2}
      - {from: m1, rule: beta.R, at: [1, 2, 0], to: m3}
      - {from: m2, rule: beta.R, at: [], to: m4}
      - {from: m3, rule: beta.v, at: [1], to: m2}
  - name: "isomorphism, target"
    kind: graph
    calculus: shift-cps
    complete: true
    nodes:
      n0: (reset kvar (shift c (ret kvar 1) kid))
      n1: (reset kvar (app (lam c (ret kvar 1)) (lam y (reset kvar (ret kid y))) kid))
      n2: (reset kvar (ret kid 1))
      n3: (reset kvar (app (lam c (ret kvar 1)) (lam y (ret kvar y)) kid))
      n4: (ret kvar 1)
    edges:
      - {from: n0, rule: beta.shift, at: [], to: n1}
      - {from: n1, rule: beta.v, at: [1], to: n2}
      - {from: n1, rule: beta.R, at: [1, 1, 0], to: n3}
      - {from: n2, rule: beta.R, at: [], to: n4}
      - {from: n3, rule: beta.v, at: [1], to: n2}
  - name: isomorphism
    kind: isomorphism
    source: "isomorphism, source"
    target: "isomorphism, target"
    forward:
      translation: shift-to-cps
      table: {m0: n0, m1: n1, m2: n2, m3: n3, m4: n4}
    backward:
      translation: shift-to-kernel
      table: {n0: m0, n1: m1, n2: m2, n3: m3, n4: m4}
    strength: lockstep
---
# Theorem 2, the order isomorphism of the kernel and CPS: eta.v and eta.let.
certcheck: 1
claims:
  - name: "isomorphism, source"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      m0: (call (let y (ret hole-k y)) g (lam x (call hole-k f x)))
      m1: (call hole-k g (lam x (call hole-k f x)))
      m2: (call (let y (ret hole-k y)) g f)
      m3: (call hole-k g f)
    edges:
      - {from: m0, rule: eta.let, at: [0], to: m1}
      - {from: m0, rule: eta.v, at: [2], to: m2}
      - {from: m1, rule: eta.v, at: [2], to: m3}
      - {from: m2, rule: eta.let, at: [0], to: m3}
  - name: "isomorphism, target"
    kind: graph
    calculus: shift-cps
    complete: true
    nodes:
      n0: (app g (lam x (app f x kvar)) (klam y (ret kvar y)))
      n1: (app g (lam x (app f x kvar)) kvar)
      n2: (app g f (klam y (ret kvar y)))
      n3: (app g f kvar)
    edges:
      - {from: n0, rule: eta.v, at: [1], to: n2}
      - {from: n0, rule: eta.let, at: [2], to: n1}
      - {from: n1, rule: eta.v, at: [1], to: n3}
      - {from: n2, rule: eta.let, at: [2], to: n3}
  - name: isomorphism
    kind: isomorphism
    source: "isomorphism, source"
    target: "isomorphism, target"
    forward:
      translation: shift-to-cps
      table: {m0: n0, m1: n1, m2: n2, m3: n3}
    backward:
      translation: shift-to-kernel
      table: {n0: m0, n1: m1, n2: m2, n3: m3}
    strength: lockstep
