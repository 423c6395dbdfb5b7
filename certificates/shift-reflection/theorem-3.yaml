# Theorem 3, the reflection of the kernel in direct style: beta.S, beta.v, beta.R, beta.let and let.2.
certcheck: 1
claims:
  - name: "reflection, source"
    kind: graph
    calculus: shift-ds
    complete: true
    nodes:
      m0: (reset (app f (app S (lam c 1))))
      m1: (reset (app (lam c 1) (lam y (reset (app f y)))))
      m2: (reset (let y (app S (lam c 1)) (app f y)))
      m3: (reset 1)
      m4: (reset (app (lam c 1) (lam y (reset (let y y (app f y))))))
      m5: "1"
    edges:
      - {from: m0, rule: beta.S, at: [], to: m1}
      - {from: m0, rule: let.2, at: [0], to: m2}
      - {from: m1, rule: beta.v, at: [0], to: m3}
      - {from: m2, rule: beta.S, at: [], to: m4}
      - {from: m3, rule: beta.R, at: [], to: m5}
      - {from: m4, rule: beta.v, at: [0], to: m3}
      - {from: m4, rule: beta.let, at: [0, 1, 0, 0], to: m1}
  - name: "reflection, target"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      n0: (reset hole-k (call (let y (call hole-id f y)) S (lam c (ret hole-k 1))))
      n1: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (call hole-id f y)))))
      n2: (reset hole-k (ret hole-id 1))
      n3: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (ret (let y (call hole-id f y)) y)))))
      n4: (ret hole-k 1)
    edges:
      - {from: n0, rule: beta.S, at: [], to: n3}
      - {from: n1, rule: beta.v, at: [1], to: n2}
      - {from: n2, rule: beta.R, at: [], to: n4}
      - {from: n3, rule: beta.v, at: [1], to: n2}
      - {from: n3, rule: beta.let, at: [1, 2, 0, 1], to: n1}
  - name: reflection
    kind: reflection
    source: "reflection, source"
    target: "reflection, target"
    forward:
      translation: shift-anf
      table: {m0: n0, m1: n1, m2: n0, m3: n2, m4: n3, m5: n4}
    backward:
      translation: shift-embed
      table: {n0: m2, n1: m1, n2: m3, n3: m4, n4: m5}
---
# Theorem 3, the reflection of the kernel in direct style: beta.shift.
certcheck: 1
claims:
  - name: "reflection, source"
    kind: graph
    calculus: shift-ds
    complete: true
    nodes:
      m0: (reset (app (shift c 1) a))
      m1: (reset (app (lam c 1) (lam y (reset (app y a)))))
      m2: (reset (let x (shift c 1) (app x a)))
      m3: (reset 1)
      m4: (reset (app (lam c 1) (lam y (reset (let x y (app x a))))))
      m5: "1"
    edges:
      - {from: m0, rule: beta.shift, at: [], to: m1}
      - {from: m0, rule: let.1, at: [0], to: m2}
      - {from: m1, rule: beta.v, at: [0], to: m3}
      - {from: m2, rule: beta.shift, at: [], to: m4}
      - {from: m3, rule: beta.R, at: [], to: m5}
      - {from: m4, rule: beta.v, at: [0], to: m3}
      - {from: m4, rule: beta.let, at: [0, 1, 0, 0], to: m1}
  - name: "reflection, target"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      n0: (reset hole-k (shift (let x (call hole-id x a)) c (ret hole-k 1)))
      n1: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (call hole-id y a)))))
      n2: (reset hole-k (ret hole-id 1))
      n3: (reset hole-k (call hole-id (lam c (ret hole-k 1)) (lam y (reset hole-k (ret (let x (call hole-id x a)) y)))))
      n4: (ret hole-k 1)
    edges:
      - {from: n0, rule: beta.shift, at: [], to: n3}
      - {from: n1, rule: beta.v, at: [1], to: n2}
      - {from: n2, rule: beta.R, at: [], to: n4}
      - {from: n3, rule: beta.v, at: [1], to: n2}
      - {from: n3, rule: beta.let, at: [1, 2, 0, 1], to: n1}
  - name: reflection
    kind: reflection
    source: "reflection, source"
    target: "reflection, target"
    forward:
      translation: shift-anf
      table: {m0: n0, m1: n1, m2: n0, m3: n2, m4: n3, m5: n4}
    backward:
      translation: shift-embed
      table: {n0: m2, n1: m1, n2: m3, n3: m4, n4: m5}
---
# Theorem 3, the reflection of the kernel in direct style: let.1 and assoc.
certcheck: 1
claims:
  - name: "reflection, source"
    kind: graph
    calculus: shift-ds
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
  - name: "reflection, target"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      n0: (call (let x (call (let y (call hole-k f y)) x a)) g h)
    edges: []
  - name: reflection
    kind: reflection
    source: "reflection, source"
    target: "reflection, target"
    forward:
      translation: shift-anf
      table: {m0: n0, m1: n0, m2: n0, m3: n0, m4: n0}
    backward:
      translation: shift-embed
      table: {n0: m4}
---
# Theorem 3, the reflection of the kernel in direct style: eta.v and eta.let.
certcheck: 1
claims:
  - name: "reflection, source"
    kind: graph
    calculus: shift-ds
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
  - name: "reflection, target"
    kind: graph
    calculus: shift-kernel
    complete: true
    nodes:
      n0: (call (let y (ret hole-k y)) g (lam x (call hole-k f x)))
      n1: (call hole-k g (lam x (call hole-k f x)))
      n2: (call (let y (ret hole-k y)) g f)
      n3: (call hole-k g f)
    edges:
      - {from: n0, rule: eta.let, at: [0], to: n1}
      - {from: n0, rule: eta.v, at: [2], to: n2}
      - {from: n1, rule: eta.v, at: [2], to: n3}
      - {from: n2, rule: eta.let, at: [0], to: n3}
  - name: reflection
    kind: reflection
    source: "reflection, source"
    target: "reflection, target"
    forward:
      translation: shift-anf
      table: {m0: n0, m1: n1, m2: n2, m3: n3}
    backward:
      translation: shift-embed
      table: {n0: m0, n1: m1, n2: m2, n3: m3}
