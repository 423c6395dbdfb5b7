# call/cc, with n-ary application and comparison.
certcheck: 1
claims:
  - name: a throw leaves the multiplication
    kind: trace
    calculus: callcc
    from: (minus 10 (callcc (lam k (times 2 (throw k 3)))))
    steps:
      - {rule: callcc, at: [], to: (minus 10 (call (lam k (times 2 (throw k 3))) (cont y (minus 10 y))))}
      - {rule: beta.v, at: [1], to: (minus 10 (call (times 2 (throw (cont y (minus 10 y)) 3))))}
      - {rule: throw, at: [], to: (minus 10 3)}
      - {rule: minus, at: [], to: "7"}
    to: "7"
    normal: true
  - name: a call with two arguments
    kind: trace
    calculus: callcc
    from: (call (lam x (lam y (if-less x y y x))) 3 7)
    steps:
      - {rule: beta.v, at: [], to: (call (lam y (if-less 3 y y 3)) 7)}
      - {rule: beta.v, at: [], to: (call (if-less 3 7 7 3))}
      - {rule: less, at: [0], to: (call 7)}
      - {rule: return, at: [], to: "7"}
    to: "7"
    normal: true
  - name: Peirce's law
    kind: typing
    calculus: callcc
    term: (lam f (callcc (lam k (call f (lam x (throw k x))))))
    type: (-> (-> (-> t1 t2) t1) t1)
