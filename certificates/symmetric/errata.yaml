# Lemmas 4.3 and 6.3 fail where the variable is called: (fun-of (clo f)) is not f.
certcheck: 1
claims:
  - name: lemma 4.3
    kind: commutation
    translation: lambda-c-to-slc.term
    term: (app x 1)
    variable: x
    value: (lam y y)
    expect: wrong-image
  - name: lemma 6.3
    kind: commutation
    translation: lambda-mu-to-slc.term
    term: (app x 1)
    variable: x
    value: (lam y y)
    expect: wrong-image
---
# The tables list two rules that the text excludes. With them, these states would have two steps.
certcheck: 1
claims:
  - name: no co-push by value
    kind: trace
    calculus: slc-cbv
    from: (cut3 top (fun x x) 1)
    steps: [{to: (cut top (up (fun x x) 1))}]
    to: (cut top (up (fun x x) 1))
    expect: wrong-result
  - name: no push by name
    kind: trace
    calculus: slc-cbn
    from: (cut3 top (fun x x) 1)
    steps: [{to: (cut (down top (fun x x)) 1)}]
    to: (cut (down top (fun x x)) 1)
    expect: wrong-result
---
# Progress by value fails for a typed state with match or comatch.
certcheck: 1
claims:
  - name: the term's type
    kind: typing
    calculus: slc-cbv
    term: (cut3 (down top (fun x 3)) (comatch x top) 3)
    type: int
  - name: progress
    kind: graph
    calculus: slc-cbv
    complete: true
    nodes:
      m0: (cut3 (down top (fun x 3)) (comatch x top) 3)
    edges: []
    properties: [progress]
    expect: property
---
# So does progress by name.
certcheck: 1
claims:
  - name: the term's type
    kind: typing
    calculus: slc-cbn
    term: (cut3 top (match y 3) (up (cofun x top) 1))
    type: int
  - name: progress
    kind: graph
    calculus: slc-cbn
    complete: true
    nodes:
      m0: (cut3 top (match y 3) (up (cofun x top) 1))
    edges: []
    properties: [progress]
    expect: property
