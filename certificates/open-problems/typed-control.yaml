# The embeddings in the symmetric calculus keep types only if ⊥ is the answer type, and do not reflect them.
certcheck: 1
claims:
  - name: "with ⊥ apart from the answer type, C loses its type, the term's type"
    kind: typing
    calculus: lambda-c-typed
    term: C
    type: (-> (-> (-> t1 bottom) bottom) t1)
  - name: "with ⊥ apart from the answer type, C loses its type, its image"
    kind: translation
    translation: "lambda-c-to-slc.term@lambda-c-typed"
    rows:
      - from: C
        to: (clo (cofun y (coctx top (clo (cofun u y)))))
  - name: "with ⊥ apart from the answer type, C loses its type"
    kind: typing
    calculus: slc-cbv
    term: (clo (cofun y (coctx top (clo (cofun u y)))))
    type: (-> (-> (-> t1 bottom) bottom) t1)
    expect: ill-typed
  - name: with ⊥ as int, it keeps it
    kind: typing
    calculus: slc-cbv
    term: (clo (cofun y (coctx top (clo (cofun u y)))))
    type: (-> (-> (-> a int) int) a)
  - name: a continuation that returns a function has no type in lambda-c
    kind: typing
    calculus: lambda-c-typed
    term: (app C (lam k (app (app k 1) 2)))
    expect: ill-typed
  - name: its image
    kind: translation
    translation: lambda-c-to-slc
    rows:
      - from: (app C (lam k (app (app k 1) 2)))
        to: (cut top (up (cofun y (coctx top (clo (cofun u y)))) (clo (fun k (up (fun-of (up (fun-of k) 1)) 2)))))
  - name: has one
    kind: typing
    calculus: slc-cbv
    term: (cut top (up (cofun y (coctx top (clo (cofun u y)))) (clo (fun k (up (fun-of (up (fun-of k) 1)) 2)))))
    type: int
