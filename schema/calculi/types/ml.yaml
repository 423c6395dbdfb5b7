certcheck-calculus: 1
calculus: ml
about: ML with references and the value restriction (Wright 1995; Pierce 2002, chapters 13 and 22)

constants: [unit, Unit, Nat]
syntax:
  S: [(state M V ...)]  # a program, and the store's cells from location 0 on
  M, N: [V, P]
  V, W: [x, n, unit, (lam x M), (loc n)]
  # A recursive variable f stands for a computation, so it is no value.
  P: [f, (fix f M), (app M N), (let x M N), (add M N), (ref M), (get M), (set M N)]
  T, U: [a, Unit, Nat, (-> T U), (Ref T)]
  Σ: [(types T ...)]
  x, y: [variable]
  f: [variable]
  a: [variable]
  n: [numeral]
binders:
  (lam x M): x in M
  (fix f M): f in M
  (let x M N): x in N
contexts:
  E: [hole, (app E M), (app V E), (let x E N), (add E M), (add V E), (ref E), (get E), (set E M), (set V E)]
  C: [(state E V ...)]

functions:
  size:
    - (size (state M)) = 0
    - (size (state M V W ...)) = (sum 1 (size (state M W ...)))
rules:
  beta: {in: C, from: (app (lam x M) V), to: (subst M x V)}
  let: {in: C, from: (let x V M), to: (subst M x V)}
  fix: {in: C, from: (fix f M), to: (subst M f (fix f M))}
  add: {in: C, from: (add n1 n2), to: (sum n1 n2)}
  ref:
    in: root
    from: (state (plug E (ref V)) W ...)
    to: (state (plug E (loc (size (state unit W ...)))) W ... V)
  get:
    in: root
    if: [n = (size (state unit W1 ...))]
    from: (state (plug E (get (loc n))) W1 ... V W2 ...)
    to: (state (plug E V) W1 ... V W2 ...)
  set:
    in: root
    if: [n = (size (state unit W1 ...))]
    from: (state (plug E (set (loc n) V)) W1 ... W W2 ...)
    to: (state (plug E unit) W1 ... V W2 ...)
final: [(state V W ...)]

judgments:
  (program S T): 'S : T'
  (has M T Σ): 'M : T | Σ'
  (shapes S Σ): S ∼ Σ
  (holds S Σ1 Σ): 'S : Σ1 | Σ'
  (cell Σ n T): Σ(n) = T
typing:
  T-State:
    if: [(shapes (state M V ...) Σ), (holds (state M V ...) Σ Σ), (has M T Σ)]
    then: (program (state M V ...) T)
  T-Var: {if: [(lookup x T)], then: (has x T Σ)}
  T-Rec: {if: [(lookup f T)], then: (has f T Σ)}
  T-Nat: {then: (has n Nat Σ)}
  T-Unit: {then: (has unit Unit Σ)}
  T-Loc: {if: [(cell Σ n T)], then: (has (loc n) (Ref T) Σ)}
  T-Abs: {if: [(assume x T (has M U Σ))], then: (has (lam x M) (-> T U) Σ)}
  T-Fix: {if: [(assume f T (has M T Σ))], then: (has (fix f M) T Σ)}
  T-App: {if: [(has M (-> T U) Σ), (has N T Σ)], then: (has (app M N) U Σ)}
  T-Add: {if: [(has M Nat Σ), (has N Nat Σ)], then: (has (add M N) Nat Σ)}
  T-Ref: {if: [(has M T Σ)], then: (has (ref M) (Ref T) Σ)}
  T-Get: {if: [(has M (Ref T) Σ)], then: (has (get M) T Σ)}
  T-Set: {if: [(has M (Ref T) Σ), (has N T Σ)], then: (has (set M N) Unit Σ)}
  # The value restriction: only a value may have another type at each use.
  T-LetPoly: {if: [(has V T Σ), (has (subst N x V) U Σ)], then: (has (let x V N) U Σ)}
  T-Let: {if: [(has P T Σ), (assume x T (has N U Σ))], then: (has (let x P N) U Σ)}
inference:
  NoCells: {then: (shapes (state M) (types))}
  OneMore:
    if: [(shapes (state M W ...) (types U ...))]
    then: (shapes (state M V W ...) (types T U ...))
  T-Empty: {then: (holds (state M) (types) Σ)}
  T-Cell:
    if: [(has V T Σ), (holds (state M W ...) (types U ...) Σ)]
    then: (holds (state M V W ...) (types T U ...) Σ)
  Here: {then: (cell (types T U ...) 0 T)}
  There: {if: [n > 0, (cell (types U ...) (difference n 1) T)], then: (cell (types T1 U ...) n T)}

notation:
  (state M V ...): ⟨M; V ...⟩
  (lam x M): λx. M
  (fix f M): μf. M
  (let x M N): let x = M in N
  (app M N): {as: M N, associates: left}
  (add M N): {as: M + N, associates: left}
  (loc n): '@n'
  (ref M): ref M
  (get M): get M
  (set M N): M := N
  (-> T U): {as: T → U, associates: right}
  (Ref T): Ref T
  (types T ...): '[T ...]'
ascii: {λ: '\', μ: 'fix ', →: '->', ⟨: '<', ⟩: '>'}
