certcheck-calculus: 1
calculus: pairs
syntax:
  M, N: [V, (app M N), (split M x y N)]
  V, W: [x, (lam x M), (pair V W)]
  x, y: [variable]
binders:
  (lam x M): x in M
  (split M x y N): [x in N, y in N]
contexts:
  E: [hole, (app E M), (app V E), (split E x y N)]
rules:
  beta: {in: E, from: (app (lam x M) V), to: (subst M x V)}
  split: {in: E, from: (split (pair V W) x y N), to: (subst (subst N x V) y W)}
