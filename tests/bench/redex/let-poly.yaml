certcheck-calculus: 1
calculus: redex-let-poly
about: let-polymorphism with references, whose type inference and unification are its own

constants: [cons, nil, hd, tl, plus, new, get, set, int, yes, no, error]
syntax:
  S: [(state M V ...), error]
  M, N: [V, (app M N), (let x M N)]
  V, W: [x, n, cons, nil, hd, tl, plus, new, get, set, (loc n), (lam x M),
         (app cons V), (app plus V), (app set V), (app (app cons V) W)]
  T, U: [A, int, (list T), (ref T), (-> T U)]
  A: [(tv n), (cell n)]
  G: [(env B ...)]
  B: [(bind x T)]
  Q: [(equations R ...)]
  R: [(same T U)]
  O: [yes, no]
  x, y: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (let x M N): x in N
  (bind x T): none
contexts:
  E: [hole, (app E M), (app V E), (let x E N)]
  C: [(state E V ...)]

functions:
  size:
    - (size (state M)) = 0
    - (size (state M V W ...)) = (sum 1 (size (state M W ...)))
  solvable:
    - (solvable (equations)) = yes
    - (solvable (equations (same T T) R ...)) = (solvable (equations R ...))
    - (solvable (equations (same A T) R ...)) = (unless (occurs A T) A T (equations R ...))
    - (solvable (equations (same T A) R ...)) = (solvable (equations (same A T) R ...))
    - (solvable (equations (same (list T) (list U)) R ...)) = (solvable (equations (same T U) R ...))
    - (solvable (equations (same (ref T) (ref U)) R ...)) = (solvable (equations (same T U) R ...))
    - >-
      (solvable (equations (same (-> T1 T2) (-> U1 U2)) R ...)) =
      (solvable (equations (same T1 U1) (same T2 U2) R ...))
    - (solvable Q) = no
  unless:
    - (unless yes A T Q) = no
    - (unless O A T (equations R ...)) = (solvable (equations (eliminate R A T) ...))
  eliminate:
    - (eliminate (same U1 U2) A T) = (same (put U1 A T) (put U2 A T))
  put:
    - (put A A T) = T
    - (put (list U) A T) = (list (put U A T))
    - (put (ref U) A T) = (ref (put U A T))
    - (put (-> U1 U2) A T) = (-> (put U1 A T) (put U2 A T))
    - (put U A T) = U
  occurs:
    - (occurs A A) = yes
    - (occurs A (list T)) = (occurs A T)
    - (occurs A (ref T)) = (occurs A T)
    - (occurs A (-> T U)) = (either (occurs A T) (occurs A U))
    - (occurs A T) = no
  either:
    - (either no O) = O
    - (either yes O) = yes
  # A place in the term has a number, which names its type variables.
  left:
    - (left n) = (product 2 n)
  right:
    - (right n) = (sum 1 (product 2 n))
  constant:
    - (constant n A) = int
    - (constant plus A) = (-> int (-> int int))
    - (constant nil A) = (list A)
    - (constant cons A) = (-> A (-> (list A) (list A)))
    - (constant hd A) = (-> (list A) A)
    - (constant tl A) = (-> (list A) (list A))
    - (constant new A) = (-> A (ref A))
    - (constant get A) = (-> (ref A) A)
    - (constant set A) = (-> (ref A) (-> A A))
    - (constant (loc n) A) = (ref (cell n))
  both:
    - (both (equations R1 ...) (equations R2 ...)) = (equations R1 ... R2 ...)
  # The equations under which the term at place n has the type.
  needs:
    - (needs x (env (bind x U) B ...) T n) = (equations (same T U))
    - (needs x (env B1 B ...) T n) = (needs x (env B ...) T n)
    - (needs x G T n) = (equations (same int (list int)))
    - >-
      (needs (lam x M) (env B ...) T n) =
      (both (equations (same T (-> (tv n) (tv (left n)))))
            (opened (lam x (needs M (env (bind x (tv n)) B ...) (tv (left n)) (right n)))))
    - >-
      (needs (app M N) G T n) =
      (both (needs M G (-> (tv n) T) (left n)) (needs N G (tv n) (right n)))
    - >-
      (needs (let x V N) G T n) =
      (both (needs V G (tv n) (left n)) (needs (subst N x V) G T (right n)))
    - (needs (let x M N) G T n) = (needs (app (lam x N) M) G T n)
    - (needs M G T n) = (equations (same T (constant M (tv n))))
  opened:
    - (opened (lam x any)) = (subst any x 0)
  cells:
    - (cells (state M) n1 n) = (needs M (env) (tv 0) n)
    - >-
      (cells (state M V W ...) n1 n) =
      (both (needs V (env) (cell n1) (left n)) (cells (state M W ...) (sum n1 1) (right n)))
  # One more than the largest location.
  reach:
    - (reach (loc n)) = (sum n 1)
    - (reach (app M N)) = (larger (reach M) (reach N))
    - (reach (let x M N)) = (larger (reach M) (reach (subst N x 0)))
    - (reach (lam x M)) = (reach (subst M x 0))
    - (reach (state M V W ...)) = (larger (reach V) (reach (state M W ...)))
    - (reach (state M)) = (reach M)
    - (reach M) = 0
  larger:
    - (larger n1 n2) = (sum n1 (difference n2 n1))

rules:
  beta: {in: C, from: (app (lam x M) V), to: (subst M x V)}
  let: {in: C, from: (let x V M), to: (subst M x V)}
  hd: {in: C, from: (app hd (app (app cons V) W)), to: V}
  tl: {in: C, from: (app tl (app (app cons V) W)), to: W}
  plus: {in: C, from: (app (app plus n1) n2), to: (sum n1 n2)}
  hd.nil: {in: root, from: (state (plug E (app hd nil)) V ...), to: error}
  tl.nil: {in: root, from: (state (plug E (app tl nil)) V ...), to: error}
  new:
    in: root
    from: (state (plug E (app new V)) W ...)
    to: (state (plug E (loc (size (state 0 W ...)))) W ... V)
  get:
    in: root
    if: [n = (size (state 0 W1 ...))]
    from: (state (plug E (app get (loc n))) W1 ... V W2 ...)
    to: (state (plug E V) W1 ... V W2 ...)
  set:
    in: root
    if: [n = (size (state 0 W1 ...))]
    from: (state (plug E (app (app set (loc n)) V)) W1 ... W W2 ...)
    to: (state (plug E V) W1 ... V W2 ...)
final: [(state V W ...), error]

judgments:
  (program S O): S is typed O
typing:
  Error: {then: (program error yes)}
  State:
    if: [(reach (state M V ...)) <= (size (state M V ...)), yes = (solvable (cells (state M V ...) 0 1))]
    then: (program (state M V ...) yes)

notation:
  (state M V ...): ⟨M; V ...⟩
  (lam x M): λx. M
  (let x M N): let x = M in N
  (app M N): {as: M N, associates: left}
  (loc n): '@n'
