# Deep effect handlers.
certcheck: 1
claims:
  - name: the handler is still there for the second operation
    kind: trace
    calculus: handlers
    from: "(handle (op \"ask\" 0 x (op \"ask\" x y (return y))) (handler r (return r) (clause \"ask\" v k (app k 7))))"
    steps:
      - {rule: handle.op, at: [], to: "(app (lam x (handle (op \"ask\" x y (return y)) (handler r (return r) (clause \"ask\" v k (app k 7))))) 7)"}
      - {rule: beta, at: [], to: "(handle (op \"ask\" 7 y (return y)) (handler r (return r) (clause \"ask\" v k (app k 7))))"}
      - {rule: handle.op, at: [], to: "(app (lam y (handle (return y) (handler r (return r) (clause \"ask\" v k (app k 7))))) 7)"}
      - {rule: beta, at: [], to: "(handle (return 7) (handler r (return r) (clause \"ask\" v k (app k 7))))"}
      - {rule: handle.return, at: [], to: (return 7)}
    to: (return 7)
    normal: true
  - name: an inner handler passes on what it lacks
    kind: trace
    calculus: handlers
    from: "(handle (handle (op \"fail\" 5 x (return x)) (handler r (return r) (clause \"ask\" v k (app k 7)))) (handler r (return r) (clause \"fail\" v k (return v))))"
    steps:
      - {rule: handle.forward, at: [0], to: "(handle (op \"fail\" 5 x (handle (return x) (handler r (return r) (clause \"ask\" v k (app k 7))))) (handler r (return r) (clause \"fail\" v k (return v))))"}
      - {rule: handle.op, at: [], to: (return 5)}
    to: (return 5)
    normal: true
