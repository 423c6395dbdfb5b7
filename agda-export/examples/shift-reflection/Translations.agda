-- The four translations: figures 7, 8, 11 and 10.
module Translations where

open import Types
open import Direct as D
open import Kernel as K
open import Cps as C

-- Figure 7. `apply` is its cases for an application whose function is a value already.
anfV  : D.Value var τ → K.Value var τ
anf   : D.Term var τ₁ τ₂ τ₃ → K.Cont var Δ τ₁ τ₂ → K.Term var Δ τ₃
apply : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ]) → D.Term var τ₁ τ₄ τ₅ → K.Cont var Δ τ₂ τ₃ → K.Term var Δ τ₅
anfV (Var x) = Var x
anfV (Num n) = Num n
anfV (Fun M) = Fun λ x → anf (M x) KVar
anfV Shift   = Shift
anf (Val V)              K = Ret K (anfV V)
anf (Val V ∙ N)          K = apply (anfV V) N K
anf (NonVal P ∙ N)       K = anf (NonVal P) (KLet λ x → apply (Var x) N K)
anf (bind M N)           K = anf M (KLet λ x → anf (N x) K)
anf ⟨ M ⟩                K = Reset K (anf M KId)
anf (NonVal (ShiftIn M)) K = ShiftIn K λ c → anf (M c) KVar
apply F (Val W)    K = Call K F (anfV W)
apply F (NonVal Q) K = anf (NonVal Q) (KLet λ y → Call K F (Var y))

-- Figure 8. `fill K M` is K⊖[M].
embedV : K.Value var τ → D.Value var τ
embed  : K.Term var Δ τ → D.Term var (argument Δ) (answer Δ) τ
fill   : K.Cont var Δ τ₁ τ₂ → D.Term var τ₁ τ₂ τ₃ → D.Term var (argument Δ) (answer Δ) τ₃
embedV (Var x) = Var x
embedV (Num n) = Num n
embedV (Fun M) = Fun λ x → embed (M x)
embedV Shift   = Shift
embed (Ret K V)     = fill K (Val (embedV V))
embed (Call K V W)  = fill K (Val (embedV V) ∙ Val (embedV W))
embed (Reset K M)   = fill K ⟨ embed M ⟩
embed (ShiftIn K M) = fill K (NonVal (ShiftIn λ c → embed (M c)))
fill KVar     M = M
fill KId      M = M
fill (KLet N) M = bind M λ x → embed (N x)

-- Figure 11.
cpsV : K.Value var τ → C.Value var τ
cps  : K.Term var Δ τ → C.Term var Δ τ
cpsK : K.Cont var Δ τ₁ τ₂ → C.Cont var Δ τ₁ τ₂
cpsV (Var x) = Var x
cpsV (Num n) = Num n
cpsV (Fun M) = Fun λ x → cps (M x)
cpsV Shift   = Shift
cps (Ret K V)     = Ret (cpsK K) (cpsV V)
cps (Call K V W)  = App (cpsV V) (cpsV W) (cpsK K)
cps (Reset K M)   = Reset (cpsK K) (cps M)
cps (ShiftIn K M) = ShiftIn (λ c → cps (M c)) (cpsK K)
cpsK KVar     = KVar
cpsK KId      = KId
cpsK (KLet M) = KLam λ x → cps (M x)

-- Figure 10.
directV : C.Value var τ → K.Value var τ
direct  : C.Term var Δ τ → K.Term var Δ τ
directK : C.Cont var Δ τ₁ τ₂ → K.Cont var Δ τ₁ τ₂
directV (Var x) = Var x
directV (Num n) = Num n
directV (Fun M) = Fun λ x → direct (M x)
directV Shift   = Shift
direct (Ret K V)     = Ret (directK K) (directV V)
direct (App V W K)   = Call (directK K) (directV V) (directV W)
direct (Reset K M)   = Reset (directK K) (direct M)
direct (ShiftIn M K) = ShiftIn (directK K) (λ c → direct (M c))
directK KVar     = KVar
directK KId      = KId
directK (KLam M) = KLet λ x → direct (M x)
