# Selective CPS: the pure parts stay in direct style, and the types and the result are kept.
certcheck: 1
claims:
  - name: the program has a type
    kind: typing
    calculus: selective
    term: (add (app p (lam p x x) 1) (reset (add 2 (app i (lam i x (shift p k (app p k (app p k x)))) 3))))
    type: int
  - name: only its impure function takes a continuation
    kind: translation
    translation: selective-cps
    rows:
      - from: (add (app p (lam p x x) 1) (reset (add 2 (app i (lam i x (shift p k (app p k (app p k x)))) 3))))
        to: (add (app (lam x x) 1) (app (app (lam x (lam k (app (lam k (app (lam v v) (app k (app k x)))) (lam v (app k v))))) 3) (lam v2 (app (lam v v) (add 2 v2)))))
  - name: "each step keeps the normal form of the image, source"
    kind: graph
    calculus: selective
    complete: true
    nodes:
      m0: (add (app p (lam p x x) 1) (reset (add 2 (app i (lam i x (shift p k (app p k (app p k x)))) 3))))
      m1: (add 1 (reset (add 2 (app i (lam i x (shift p k (app p k (app p k x)))) 3))))
      m2: (add 1 (reset (add 2 (shift p k (app p k (app p k 3))))))
      m3: (add 1 (reset (app p (lam p y (reset (add 2 y))) (app p (lam p y (reset (add 2 y))) 3))))
      m4: (add 1 (reset (app p (lam p y (reset (add 2 y))) (reset (add 2 3)))))
      m5: (add 1 (reset (app p (lam p y (reset (add 2 y))) (reset 5))))
      m6: (add 1 (reset (app p (lam p y (reset (add 2 y))) 5)))
      m7: (add 1 (reset (reset (add 2 5))))
      m8: (add 1 (reset (reset 7)))
      m9: (add 1 (reset 7))
      m10: (add 1 7)
      m11: "8"
    edges:
      - {from: m0, rule: beta.v, at: [0], to: m1}
      - {from: m1, rule: beta.v, at: [1, 0, 1], to: m2}
      - {from: m2, rule: beta.shift, at: [1], to: m3}
      - {from: m3, rule: beta.v, at: [1, 0, 2], to: m4}
      - {from: m4, rule: add, at: [1, 0, 2, 0], to: m5}
      - {from: m5, rule: beta.R, at: [1, 0, 2], to: m6}
      - {from: m6, rule: beta.v, at: [1, 0], to: m7}
      - {from: m7, rule: add, at: [1, 0, 0], to: m8}
      - {from: m8, rule: beta.R, at: [1, 0], to: m9}
      - {from: m9, rule: beta.R, at: [1], to: m10}
      - {from: m10, rule: add, at: [], to: m11}
  - name: "each step keeps the normal form of the image, target"
    kind: graph
    calculus: lambda-typed
    complete: true
    nodes:
      n0: "8"
    edges: []
  - name: each step keeps the normal form of the image
    kind: simulation
    source: "each step keeps the normal form of the image, source"
    target: "each step keeps the normal form of the image, target"
    translation: [selective-cps, lambda-typed.normal]
    table: {m0: n0, m1: n0, m2: n0, m3: n0, m4: n0, m5: n0, m6: n0, m7: n0,
            m8: n0, m9: n0, m10: n0, m11: n0}
  - name: an answer type changes
    kind: typing
    calculus: selective
    term: (lam i x (shift p k k))
    type: (fun t1 t2 t3 (-> t2 t3))
  - name: and so does that of the image
    kind: typing
    calculus: lambda-typed
    term: (lam x (lam k (app (lam c c) (lam v (app k v)))))
    type: (-> t1 (-> (-> t2 t3) (-> t2 t3)))
  - name: a pure function cannot shift
    kind: typing
    calculus: selective
    term: (lam p x (shift p k x))
    expect: ill-formed
