certcheck-project: 1
roots: [Sub]
calculus-files: [sub.yaml]
calculi:
  subs:
    closed: true
    terms: {'`_ x': x, ⋆: unit, fn x T e: (fn x T e), _·_ a b: (ap a b), ⊤: top, ⊥: bot, _⇒_ A B: (arrow A B), _∧_ A B: (meet A B)}
    rules: {β: beta}
    judgments: {_⇓_: big, _≤_: below}
generate: {terms: 600}
