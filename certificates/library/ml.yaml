# ML with references and the value restriction.
certcheck: 1
claims:
  - name: a value is polymorphic
    kind: typing
    calculus: ml
    term: (state (let i (lam x x) (app (app i i) 1)))
    type: Nat
  - name: a reference is not
    kind: typing
    calculus: ml
    term: (state (let r (ref (lam x x)) (let u (set r (lam x (add x 1))) (app (get r) unit))))
    expect: ill-typed
  - name: a counter keeps its type while the store grows
    kind: trace
    calculus: ml
    from: (state (let r (ref 1) (let u (set r (add (get r) 1)) (get r))))
    type: Nat
    steps:
      - {rule: ref, at: [], to: (state (let r (loc 0) (let u (set r (add (get r) 1)) (get r))) 1)}
      - {rule: let, at: [0], to: (state (let u (set (loc 0) (add (get (loc 0)) 1)) (get (loc 0))) 1)}
      - {rule: get, at: [], to: (state (let u (set (loc 0) (add 1 1)) (get (loc 0))) 1)}
      - {rule: add, at: [0, 0, 1], to: (state (let u (set (loc 0) 2) (get (loc 0))) 1)}
      - {rule: set, at: [], to: (state (let u unit (get (loc 0))) 2)}
      - {rule: let, at: [0], to: (state (get (loc 0)) 2)}
      - {rule: get, at: [], to: (state 2 2)}
    to: (state 2 2)
    normal: true
