certcheck-calculus: 1
calculus: subs
constants: [top, bot, unit]
syntax:
  e: [v, (ap e e)]
  v: [x, unit, (fn x T e)]
  T: [top, bot, (arrow T T), (meet T T)]
  x: [variable]
binders: {(fn x T e): x in e}
contexts: {E: [hole, (ap E e), (ap v E)]}
rules: {beta: {in: E, from: (ap (fn x T e) v), to: (subst e x v)}}
judgments: {(big e v): e ⇓ v, (below T1 T2): T1 ≤ T2}
inference:
  val: {then: (big v v)}
  call: {if: [(big e1 (fn x T e)), (big e2 v2), (big (subst e x v2) v)], then: (big (ap e1 e2) v)}
  top: {then: (below T top)}
  bot: {then: (below bot T)}
  arrow: {if: [(below T3 T1), (below T2 T4)], then: (below (arrow T1 T2) (arrow T3 T4))}
  left: {if: [(below T1 T)], then: (below (meet T1 T2) T)}
  right: {if: [(below T2 T)], then: (below (meet T1 T2) T)}
  both: {if: [(below T T1), (below T T2)], then: (below T (meet T1 T2))}
