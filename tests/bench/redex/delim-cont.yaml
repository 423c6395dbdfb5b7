certcheck-calculus: 1
calculus: redex-delim-cont
about: tagged prompts, continuation marks and their contracts (Takikawa, Strickland and Tobin-Hochstadt 2013)

constants: ['true', 'false', error, here, Num, Bool]
syntax:
  S: [(state n M), error]  # n is the next tag or key
  M, N, L: [x, V, here, (app M N), (if M N L), (fix x T M), (add M N), (zero M), (cons M N),
            (case M N x y L), (new-tag T U), (new-key T), (prompt M N V), (abort T M N), (callcomp M N),
            (callcm M N L), (mark K V M), (marks M T), (monitor C M), (check M V)]
  V, W: [n, 'true', 'false', (lam x T M), (null T), (cons V W), P, K]
  P: [(tag n T U), (tag-guard C D P)]
  K: [(key n T), (key-guard C K)]
  C, D: [(flat V), (fun/c C D), (tag/c C D), (key/c C), (list/c C)]
  T, U: [B, (-> T U), (Prompt T U), (Mark T), (List T)]
  B: [Num, Bool]
  x, y: [variable]
  n: [numeral]
binders:
  (lam x T M): x in M
  (fix x T M): x in M
  (case M N x y L): [x in L, y in L]
contexts:
  E: [hole, (app E M), (app V E), (if E M N), (add E M), (add V E), (zero E), (cons E M), (cons V E),
      (case E N x y L), (prompt M E V), (prompt E P V), (abort T E M), (abort T V E), (callcomp E M),
      (callcomp V E), (callcm E M N), (callcm V E N), (mark K V E), (marks E T), (monitor C E), (check E V)]
  R: [(state n E)]

functions:
  bare:
    - (bare (tag-guard C D P)) = (bare P)
    - (bare P) = P
  # What is sent to a handler, and what a continuation returns, pass the tag's guards.
  sent:
    - (sent (tag-guard C D P) M) = (sent P (monitor C M))
    - (sent P M) = M
  returned:
    - (returned (tag-guard C D P) M) = (returned P (monitor D M))
    - (returned P M) = M
  # The marks of a key on the way to `here`, which is in the first operand that is no value.
  collect:
    - (collect here K W) = W
    - (collect (mark K V M) K W) = (collect M K (cons V W))
    - (collect M K W) = (collect (inside M) K W)
  inside:
    - (inside (app V M)) = M
    - (inside (app M N)) = M
    - (inside (if M N L)) = M
    - (inside (add V M)) = M
    - (inside (add M N)) = M
    - (inside (zero M)) = M
    - (inside (cons V M)) = M
    - (inside (cons M N)) = M
    - (inside (case M N x y L)) = M
    - (inside (prompt M P V)) = M
    - (inside (prompt M N V)) = N
    - (inside (abort T V M)) = M
    - (inside (abort T M N)) = M
    - (inside (callcomp V M)) = M
    - (inside (callcomp M N)) = M
    - (inside (callcm V M L)) = M
    - (inside (callcm M N L)) = M
    - (inside (mark K V M)) = M
    - (inside (marks M T)) = M
    - (inside (monitor C M)) = M
    - (inside (check M V)) = M

rules:
  beta: {in: R, from: (app (lam x T M) V), to: (subst M x V)}
  fix: {in: R, from: (fix x T M), to: (subst M x (fix x T M))}
  if.true: {in: R, from: (if true M N), to: M}
  if.false: {in: R, from: (if false M N), to: N}
  add: {in: R, from: (add n1 n2), to: (sum n1 n2)}
  zero: {in: R, from: (zero 0), to: 'true'}
  not-zero: {in: R, from: (zero n), to: 'false', where: [n > 0]}
  case.null: {in: R, from: (case (null T) N x y L), to: N}
  case.cons: {in: R, from: (case (cons V W) N x y L), to: (subst (subst L x V) y W)}
  new-tag: {in: root, from: (state n (plug E (new-tag T U))), to: (state (sum n 1) (plug E (tag n T U)))}
  new-key: {in: root, from: (state n (plug E (new-key T))), to: (state (sum n 1) (plug E (key n T)))}
  prompt: {in: R, from: (prompt V P W), to: V}
  abort:
    in: R
    if: [(bare P) = (bare P1)]
    from: (prompt (plug E (abort T P V)) P1 W)
    to: (app W (sent P1 (sent P V)))
  callcomp:
    in: R
    if: [(bare P) = (bare P1), V = (lam y (-> T U) N)]
    from: (prompt (plug E (callcomp V P)) P1 W)
    to: (prompt (plug E (app V (lam x T (returned P (returned P1 (plug E x)))))) P1 W)
  abort.lost: {in: root, from: (state n (plug E (abort T P V))), to: error}
  callcomp.lost: {in: root, from: (state n (plug E (callcomp V P))), to: error}
  callcm: {in: R, from: (callcm (key n T) V M), to: (mark (key n T) V M)}
  callcm.guard: {in: R, from: (callcm (key-guard C K) V M), to: (callcm K (monitor C V) M)}
  mark: {in: R, from: (mark K V W), to: W}
  marks:
    in: root
    from: (state n (plug E (marks (key n1 U) T)))
    to: (state n (plug E (collect (plug E here) (key n1 U) (null T))))
  marks.guard: {in: R, from: (marks (key-guard C K) T), to: (monitor (list/c C) (marks K T))}
  flat: {in: R, from: (monitor (flat V) W), to: (check (app V W) W)}
  check.true: {in: R, from: (check true V), to: V}
  check.false: {in: root, from: (state n (plug E (check false V))), to: error}
  fun/c:
    in: R
    from: (monitor (fun/c C D) (lam x T M))
    to: (lam y T (monitor D (app (lam x T M) (monitor C y))))
  tag/c: {in: R, from: (monitor (tag/c C D) P), to: (tag-guard C D P)}
  key/c: {in: R, from: (monitor (key/c C) K), to: (key-guard C K)}
  list/c.null: {in: R, from: (monitor (list/c C) (null T)), to: (null T)}
  list/c.cons: {in: R, from: (monitor (list/c C) (cons V W)), to: (cons (monitor C V) (monitor (list/c C) W))}
final: [(state n V), error]

judgments:
  (program S T): S ∷ T
  (has M T): 'M : T'
  (guards C T): C guards T
typing:
  State: {if: [(has M T)], then: (program (state n M) T)}
  Error: {then: (program error T)}
  Var: {if: [(lookup x T)], then: (has x T)}
  Num: {then: (has n Num)}
  'True': {then: (has true Bool)}
  'False': {then: (has false Bool)}
  Lam: {if: [(assume x T (has M U))], then: (has (lam x T M) (-> T U))}
  App: {if: [(has M (-> T U)), (has N T)], then: (has (app M N) U)}
  Fix: {if: [(assume x T (has M T))], then: (has (fix x T M) T)}
  If: {if: [(has M Bool), (has N T), (has L T)], then: (has (if M N L) T)}
  Add: {if: [(has M Num), (has N Num)], then: (has (add M N) Num)}
  Zero: {if: [(has M Num)], then: (has (zero M) Bool)}
  'Null': {then: (has (null T) (List T))}
  Cons: {if: [(has M T), (has N (List T))], then: (has (cons M N) (List T))}
  Case:
    if: [(has M (List T)), (has N U), (assume x T (assume y (List T) (has L U)))]
    then: (has (case M N x y L) U)
  NewTag: {then: (has (new-tag T U) (Prompt T U))}
  Tag: {then: (has (tag n T U) (Prompt T U))}
  TagGuard: {if: [(has P (Prompt T U)), (guards C T), (guards D U)], then: (has (tag-guard C D P) (Prompt T U))}
  Prompt: {if: [(has M U), (has N (Prompt T U)), (has V (-> T U))], then: (has (prompt M N V) U)}
  Abort: {if: [(has M (Prompt T U)), (has N T)], then: (has (abort T1 M N) T1)}
  CallComp: {if: [(has M (-> (-> T1 U) T1)), (has N (Prompt T U))], then: (has (callcomp M N) T1)}
  NewKey: {then: (has (new-key T) (Mark T))}
  Key: {then: (has (key n T) (Mark T))}
  KeyGuard: {if: [(has K (Mark T)), (guards C T)], then: (has (key-guard C K) (Mark T))}
  CallCM: {if: [(has M (Mark T)), (has N T), (has L U)], then: (has (callcm M N L) U)}
  Mark: {if: [(has K (Mark T)), (has V T), (has M U)], then: (has (mark K V M) U)}
  Marks: {if: [(has M (Mark T))], then: (has (marks M T) (List T))}
  Monitor: {if: [(guards C T), (has M T)], then: (has (monitor C M) T)}
  Check: {if: [(has M Bool), (has V T)], then: (has (check M V) T)}
  Flat: {if: [(has V (-> B Bool))], then: (guards (flat V) B)}
  FunC: {if: [(guards C T), (guards D U)], then: (guards (fun/c C D) (-> T U))}
  TagC: {if: [(guards C T), (guards D U)], then: (guards (tag/c C D) (Prompt T U))}
  KeyC: {if: [(guards C T)], then: (guards (key/c C) (Mark T))}
  ListC: {if: [(guards C T)], then: (guards (list/c C) (List T))}
