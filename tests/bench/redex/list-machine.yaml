certcheck-calculus: 1
calculus: redex-list-machine
about: the list machine (Appel, Dockins and Leroy 2012), with a type for each label

constants: [nil, halt]
syntax:
  P: [(program B ...)]
  S: [P, (machine P R I)]
  B: [(block l G I)]
  I: [halt, (jump l), (then C I)]
  C: [(branch v l), (head v w), (tail v w), (cons u v w)]
  R: [(store D ...)]
  D: [(holds v A)]
  A: [nil, (cell A A)]
  G: [(env F ...)]
  F: [(bind v T)]
  T, U: [nil, (list T), (listcons T)]
  l: [numeral]
  u, v, w: [string]

rules:
  start:
    in: root
    from: (program (block l G I) B ...)
    to: (machine (program (block l G I) B ...) (store (holds "a" nil)) I)
  jump: {in: root, if: [(at P l G I)], from: (machine P R (jump l)), to: (machine P R I)}
  taken:
    in: root
    if: [(reads R v nil), (at P l G I1)]
    from: (machine P R (then (branch v l) I))
    to: (machine P R I1)
  not-taken:
    in: root
    if: [(reads R v (cell A1 A2))]
    from: (machine P R (then (branch v l) I))
    to: (machine P R I)
  head:
    in: root
    if: [(reads R v (cell A1 A2)), (writes R w A1 R1)]
    from: (machine P R (then (head v w) I))
    to: (machine P R1 I)
  tail:
    in: root
    if: [(reads R v (cell A1 A2)), (writes R w A2 R1)]
    from: (machine P R (then (tail v w) I))
    to: (machine P R1 I)
  cons:
    in: root
    if: [(reads R u A1), (reads R v A2), (writes R w (cell A1 A2) R2)]
    from: (machine P R (then (cons u v w) I))
    to: (machine P R2 I)
final: [(machine P R halt)]

judgments:
  (checks S T): 'S : T'
  (blocks P1 P): P ⊢ P1
  (runs I G P): P; G ⊢ I
  (leaves C G P G1): P; G ⊢ C ⊣ G1
  (enters G l P): P; G ⊢ goto l
  (sub T U): T ⊂ U
  (covers G1 G): G ⊆ G1
  (join T1 T2 U): T1 ⊔ T2 = U
  (at P l G I): P(l) = G; I
  (finds G v T): 'G(v) : T'
  (sets G v T G1): 'G[v : T] = G1'
  (reads R v A): R(v) = A
  (writes R v A R1): R[v ↦ A] = R1
typing:
  Program:
    if: [P = (program (block l (env (bind "a" nil)) I) B ...), (blocks P P)]
    then: (checks P nil)
  NoBlock: {then: (blocks (program) P)}
  Block: {if: [(runs I G P), (blocks (program B ...) P)], then: (blocks (program (block l G I) B ...) P)}
  Halt: {then: (runs halt G P)}
  Jump: {if: [(enters G l P)], then: (runs (jump l) G P)}
  Then: {if: [(leaves C G P G1), (runs I G1 P)], then: (runs (then C I) G P)}
  Enter: {if: [(at P l G1 I), (covers G1 G)], then: (enters G l P)}
  BranchList:
    if: [(finds G v (list T)), (sets G v nil G1), (enters G1 l P), (sets G v (listcons T) G2)]
    then: (leaves (branch v l) G P G2)
  BranchCons:
    if: [(finds G v (listcons T)), (sets G v nil G1), (enters G1 l P)]
    then: (leaves (branch v l) G P G)
  BranchNil: {if: [(finds G v nil), (enters G l P)], then: (leaves (branch v l) G P G)}
  Head: {if: [(finds G v (listcons T)), (sets G w T G1)], then: (leaves (head v w) G P G1)}
  Tail: {if: [(finds G v (listcons T)), (sets G w (list T) G1)], then: (leaves (tail v w) G P G1)}
  Cons:
    if: [(finds G u T1), (finds G v T2), (join (list T1) T2 (list U)), (sets G w (listcons U) G1)]
    then: (leaves (cons u v w) G P G1)
inference:
  SubSame: {then: (sub nil nil)}
  SubNil: {then: (sub nil (list T))}
  SubList: {if: [(sub T U)], then: (sub (list T) (list U))}
  SubMixed: {if: [(sub T U)], then: (sub (listcons T) (list U))}
  SubCons: {if: [(sub T U)], then: (sub (listcons T) (listcons U))}
  CoverNone: {then: (covers (env) G)}
  CoverMore: {if: [(finds G v T), (sub T U), (covers (env F ...) G)], then: (covers (env (bind v U) F ...) G)}
  JoinNils: {then: (join nil nil nil)}
  JoinNilList: {then: (join nil (list T) (list T))}
  JoinNilCons: {then: (join nil (listcons T) (list T))}
  JoinListNil: {then: (join (list T) nil (list T))}
  JoinConsNil: {then: (join (listcons T) nil (list T))}
  JoinLists: {if: [(join T1 T2 U)], then: (join (list T1) (list T2) (list U))}
  JoinListCons: {if: [(join T1 T2 U)], then: (join (list T1) (listcons T2) (list U))}
  JoinConsList: {if: [(join T1 T2 U)], then: (join (listcons T1) (list T2) (list U))}
  JoinConses: {if: [(join T1 T2 U)], then: (join (listcons T1) (listcons T2) (listcons U))}
  AtHere: {then: (at (program (block l G I) B ...) l G I)}
  AtLater: {if: [(at (program B ...) l G I), l != l1], then: (at (program (block l1 G1 I1) B ...) l G I)}
  FindHere: {then: (finds (env (bind v T) F ...) v T)}
  FindLater: {if: [(finds (env F ...) v T), v != w], then: (finds (env (bind w U) F ...) v T)}
  SetNew: {then: (sets (env) v T (env (bind v T)))}
  SetHere: {then: (sets (env (bind v U) F ...) v T (env (bind v T) F ...))}
  SetLater:
    if: [v != w, (sets (env F ...) v T (env F1 ...))]
    then: (sets (env (bind w U) F ...) v T (env (bind w U) F1 ...))
  ReadHere: {then: (reads (store (holds v A) D ...) v A)}
  ReadLater: {if: [(reads (store D ...) v A), v != w], then: (reads (store (holds w A1) D ...) v A)}
  WriteNew: {then: (writes (store) v A (store (holds v A)))}
  WriteHere: {then: (writes (store (holds v A1) D ...) v A (store (holds v A) D ...))}
  WriteLater:
    if: [v != w, (writes (store D ...) v A (store D1 ...))]
    then: (writes (store (holds w A1) D ...) v A (store (holds w A1) D1 ...))
