certcheck-project: 2
roots: [Conditionals]
calculus-files: [conditionals.yaml]

calculi:
  conditionals:
    terms:
      var i: (index i)
      num n: n
      tt: tt
      ff: ff
      lam M: (lam x M)
      app M N: (app M N)
      add M N: (add M N)
      if M N L: (if M N L)
    types:
      nat: nat
      bool: bool
      _⇒_ A B: (-> A B)
    rules:
      β: beta
      δ-add: add
      δ-tt: if.tt
      δ-ff: if.ff
    judgments:
      _⊢_∶_: has
      eval: evaluates

generate: {terms: 2000}
