certcheck: 1
claims:
  - name: the only clause for variables takes a name
    kind: trace
    calculus: named
    from: (mu k (ask (send k 0)))
    steps: [{rule: ask}]
    to: (mu k 1)
  - name: a clause for the name's own class goes first
    kind: trace
    calculus: named
    from: (mu k (tell (send k 0)))
    steps: [{rule: tell}]
    to: (mu k 2)
  - {name: one rule types both, kind: typing, calculus: named, term: (mu k (send k 0)), type: o}
  - {name: a rule is about it, kind: typing, calculus: named, term: (after top), expect: ill-typed}
  - {name: no rule is about it, kind: typing, calculus: named, term: top, expect: ill-formed}
