# Honda, Yamamoto and Asai 2023, section 2.1: naming the subterms of f ((g h) a).
certcheck: 1
claims:
  - name: naming subterms
    kind: trace
    calculus: shift-ds
    from: f (g h a)
    steps:
      - {rule: let.2, at: [], to: let x = g h a in f x}
      - {rule: let.1, at: [0], to: let x = (let y = g h in y a) in f x}
      - {rule: assoc, at: [], to: let y = g h in let x = y a in f x}
    to: let y = g h in let x = y a in f x
    normal: true
