# Partial evaluation by value and with shift/reset.
certcheck: 1
claims:
  - name: by value the unused call stays
    kind: translation
    translation: residual.cbv
    with: {T: (-> (-> a b) (-> a a))}
    rows:
      - from: (lam f (lam x (app (lam y x) (app f x))))
        to: (lam x (lam x1 (let y (app x x1) x1)))
  - name: the meaning of that residual
    kind: translation
    translation: [residual.cbv, tdpe.normal, tdpe.meaning]
    with: {T: (-> (-> a b) (-> a a))}
    rows:
      - from: (lam f (lam x (app (lam y x) (app f x))))
        to: (lam y (app y (lam x (lam k (app k (lam x1 (lam k (app (app x x1) (lam y (app k x1))))))))))
  - name: is that of the term
    kind: translation
    translation: tdpe.meaning
    rows:
      - from: (lam f (lam x (app (lam y x) (app f x))))
        to: (lam y (app y (lam f (lam k (app k (lam x (lam k (app (app f x) (lam v2 (app k x))))))))))
  - name: "with one answer type for a continuation, a residual has no type, the term's type"
    kind: typing
    calculus: tdpe-monomorphic
    term: (lam x (shift y (pair y (reset (app y x)))))
    type: (fun t1 t1 t2 (* (fun t1 t2 t2 t2) t2))
  - name: "with one answer type for a continuation, a residual has no type, its image"
    kind: translation
    translation: "residual.shift@tdpe-monomorphic"
    with: {T: (fun t1 t1 t2 (* (fun t1 t2 t2 t2) t2))}
    rows:
      - from: (lam x (shift y (pair y (reset (app y x)))))
        to: (lam x (shift k (reset (let y (app k x) (pair (lam x (shift k1 (reset (let y (app k x) (reset (let y (app k1 y) y)))))) y)))))
  - name: "with one answer type for a continuation, a residual has no type"
    kind: typing
    calculus: tdpe-monomorphic
    term: (lam x (shift k (reset (let y (app k x) (pair (lam x (shift k1 (reset (let y (app k x) (reset (let y (app k1 y) y)))))) y)))))
    type: (fun t1 t1 t2 (* (fun t1 t2 t2 t2) t2))
    expect: ill-typed
