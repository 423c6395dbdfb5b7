# Correctness by name (section 6.1): the input and its residual reach one βη-normal form.
certcheck: 1
claims:
  - name: residualize
    kind: residual
    strategy: cbn
    term: (lam x (lam f (app f (app (lam a a) x))))
    type: (-> a (-> (-> a b) b))
    residual: (lam x (lam x1 (app x1 x)))
  - name: as plain terms
    kind: translation
    translation: tdpe-to-lambda
    rows:
      - from: (lam x (lam f (app f (app (lam a a) x))))
        to: (lam x (lam f (app f (app (lam a a) x))))
      - from: (lam x (lam x1 (app x1 x)))
        to: (lam x (lam x1 (app x1 x)))
  - name: the input to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam x (lam f (app f (app (lam a a) x))))
    steps:
      - {rule: beta, at: [0, 0, 1], to: (lam x (lam f (app f x)))}
    to: &normal (lam x (lam f (app f x)))
    normal: true
  - name: the residual to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam x (lam x1 (app x1 x)))
    steps: []
    to: *normal
    normal: true
---
# Correctness by name (section 6.1): the input and its residual reach one βη-normal form.
certcheck: 1
claims:
  - name: residualize
    kind: residual
    strategy: cbn
    term: (lam f f)
    type: (-> (-> a b) (-> a b))
    residual: (lam x (lam x1 (app x x1)))
  - name: as plain terms
    kind: translation
    translation: tdpe-to-lambda
    rows:
      - from: (lam f f)
        to: (lam f f)
      - from: (lam x (lam x1 (app x x1)))
        to: (lam x (lam x1 (app x x1)))
  - name: the input to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam f f)
    steps: []
    to: &normal (lam f f)
    normal: true
  - name: the residual to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam x (lam x1 (app x x1)))
    steps:
      - {rule: eta, at: [0], to: (lam x x)}
    to: *normal
    normal: true
---
# Correctness by name (section 6.1): the input and its residual reach one βη-normal form.
certcheck: 1
claims:
  - name: residualize
    kind: residual
    strategy: cbn
    term: (app (lam t (lam f (app t (app t f)))) (lam g (lam x (app g (app g x)))))
    type: (-> (-> a a) (-> a a))
    residual: (lam x (lam x1 (app x (app x (app x (app x x1))))))
  - name: as plain terms
    kind: translation
    translation: tdpe-to-lambda
    rows:
      - from: (app (lam t (lam f (app t (app t f)))) (lam g (lam x (app g (app g x)))))
        to: (app (lam t (lam f (app t (app t f)))) (lam g (lam x (app g (app g x)))))
      - from: (lam x (lam x1 (app x (app x (app x (app x x1))))))
        to: (lam x (lam x1 (app x (app x (app x (app x x1))))))
  - name: the input to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (app (lam t (lam f (app t (app t f)))) (lam g (lam x (app g (app g x)))))
    steps:
      - {rule: beta, at: [], to: (lam f (app (lam g (lam x (app g (app g x)))) (app (lam g (lam x (app g (app g x)))) f)))}
      - {rule: beta, at: [0], to: (lam f (lam x (app (app (lam g (lam x (app g (app g x)))) f) (app (app (lam g (lam x (app g (app g x)))) f) x))))}
      - {rule: beta, at: [0, 0, 0], to: (lam f (lam x (app (lam x (app f (app f x))) (app (app (lam g (lam x (app g (app g x)))) f) x))))}
      - {rule: beta, at: [0, 0], to: (lam f (lam x (app f (app f (app (app (lam g (lam x (app g (app g x)))) f) x)))))}
      - {rule: beta, at: [0, 0, 1, 1, 0], to: (lam f (lam x (app f (app f (app (lam x (app f (app f x))) x)))))}
      - {rule: beta, at: [0, 0, 1, 1], to: (lam f (lam x (app f (app f (app f (app f x))))))}
    to: &normal (lam f (lam x (app f (app f (app f (app f x))))))
    normal: true
  - name: the residual to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam x (lam x1 (app x (app x (app x (app x x1))))))
    steps: []
    to: *normal
    normal: true
---
# Correctness by name (section 6.1): the input and its residual reach one βη-normal form.
certcheck: 1
claims:
  - name: residualize
    kind: residual
    strategy: cbn
    term: (lam p (pair (snd p) (fst p)))
    type: (-> (* a (-> a b)) (* (-> a b) a))
    residual: (lam x (pair (lam x1 (app (snd x) x1)) (fst x)))
  - name: as plain terms
    kind: translation
    translation: tdpe-to-lambda
    rows:
      - from: (lam p (pair (snd p) (fst p)))
        to: (lam p (pair (snd p) (fst p)))
      - from: (lam x (pair (lam x1 (app (snd x) x1)) (fst x)))
        to: (lam x (pair (lam x1 (app (snd x) x1)) (fst x)))
  - name: the input to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam p (pair (snd p) (fst p)))
    steps: []
    to: &normal (lam p (pair (snd p) (fst p)))
    normal: true
  - name: the residual to its normal form
    kind: trace
    calculus: lambda-pairs
    from: (lam x (pair (lam x1 (app (snd x) x1)) (fst x)))
    steps:
      - {rule: eta, at: [0, 0], to: (lam x (pair (snd x) (fst x)))}
    to: *normal
    normal: true
