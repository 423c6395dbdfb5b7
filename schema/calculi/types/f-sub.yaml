certcheck-calculus: 1
calculus: f-sub
about: full F<∶ with records, in algorithmic form (Pierce 2002, chapters 16 and 28)

constants: [Top]
syntax:
  M, N: [x, V, (app M N), (inst M T), (record F ...), (proj M l)]
  V, W: [(lam x T M), (tlam X T M), (record (field l V) ...)]
  F: [(field l M)]
  T, S, U: [X, Top, (-> T U), (all X T U), (row R ...)]
  R: [(entry l T)]
  x, y: [variable]
  X, Y: [variable]
  l: [string]
binders:
  (lam x T M): x in M
  (tlam X T M): X in M
  (all X T U): X in U
contexts:
  E: [hole, (app E M), (app V E), (inst E T), (proj E l), (record (field l V) ... (field l E) F ...)]

# Of two fields with one label, the first counts.
functions:
  without:
    - (without (row) l) = (row)
    - (without (row (entry l T) R ...) l) = (without (row R ...) l)
    - (without (row R R1 ...) l) = (before R (without (row R1 ...) l))
  before:
    - (before R (row R1 ...)) = (row R R1 ...)
rules:
  E-AppAbs: {in: E, from: (app (lam x T M) V), to: (subst M x V)}
  E-TappTabs: {in: E, from: (inst (tlam X T M) U), to: (subst M X U)}
  E-ProjRcd:
    in: E
    if: [V = (record F1 ... (field l W) F2 ...), (omits (record F1 ...) l)]
    from: (proj V l)
    to: W
final: [V]

judgments:
  (has M T): 'M : T'
  (sub S T): 'S <: T'
  (exposes S T): S ⇑ T
  (gives T l U): T.l = U
  (omits M l): l ∉ M
subtyping: sub
typing:
  TA-Var: {if: [(lookup x T)], then: (has x T)}
  TA-Abs: {if: [(assume x T (has M U))], then: (has (lam x T M) (-> T U))}
  TA-App:
    if: [(has M S), (exposes S (-> T U)), (has N T1), (sub T1 T)]
    then: (has (app M N) U)
  TA-TAbs: {if: [(assume X T (has M U))], then: (has (tlam X T M) (all X T U))}
  TA-TApp:
    if: [(has M S), (exposes S (all X T U)), (sub T1 T)]
    then: (has (inst M T1) (subst U X T1))
  TA-Empty: {then: (has (record) (row))}
  TA-Rcd:
    if: [(has M T), (has (record F ...) (row R ...))]
    then: (has (record (field l M) F ...) (row (entry l T) R ...))
  TA-Proj: {if: [(has M S), (exposes S T), (gives T l U)], then: (has (proj M l) U)}
inference:
  SA-Top: {then: (sub S Top)}
  SA-Refl-TVar: {then: (sub X X)}
  SA-Trans-TVar: {if: [(lookup X U), (sub U T)], then: (sub X T)}
  SA-Arrow: {if: [(sub T1 S1), (sub S2 T2)], then: (sub (-> S1 S2) (-> T1 T2))}
  SA-All: {if: [(sub T1 S1), (assume X T1 (sub S2 T2))], then: (sub (all X S1 S2) (all X T1 T2))}
  SA-Empty: {then: (sub (row R ...) (row))}
  SA-Rcd:
    if: [(gives (row R1 ...) l S), (sub S T), (sub (row R1 ...) (without (row R2 ...) l))]
    then: (sub (row R1 ...) (row (entry l T) R2 ...))
  XA-Promote: {if: [(lookup X U), (exposes U T)], then: (exposes X T)}
  XA-Arrow: {then: (exposes (-> S T) (-> S T))}
  XA-All: {then: (exposes (all X S T) (all X S T))}
  XA-Rcd: {then: (exposes (row R ...) (row R ...))}
  First: {then: (gives (row (entry l T) R ...) l T)}
  Later: {if: [(gives (row R ...) l T), l != l1], then: (gives (row (entry l1 U) R ...) l T)}
  None: {then: (omits (record) l)}
  Other: {if: [l != l1, (omits (record F ...) l)], then: (omits (record (field l1 M) F ...) l)}

notation:
  (lam x T M): 'λx:T. M'
  (tlam X T M): 'ΛX≤T. M'
  (app M N): {as: M N, associates: left, group: application}
  (inst M T): {as: 'M [T]', associates: left, group: application}
  (record F ...): '{F ...}'
  (field l M): l = M
  (proj M l): {as: M#l, associates: left}
  (-> T U): {as: T → U, associates: right}
  (all X T U): '∀X≤T. U'
  (row R ...): '⟨R ...⟩'
  (entry l T): 'l : T'
  (without T l): T − l
ascii: {λ: '\', Λ: '/\', →: '->', ∀: 'forall ', ≤: '<:', ⟨: '<', ⟩: '>'}
