module Translations {var : Set} where

open import Direct as D hiding (var; _⟶_)
open import Kernel var as K
import Cps var as C

anfV : D.Value (λ _ → var) a → K.Value
anf  : D.Term (λ _ → var) a b c → Cont → K.Term
anfV (Var x) = Var x
anfV (Num n) = Num n
anfV (Fun M) = Fun λ x → anf (M x) KVar
anfV Shift   = Shift
anf (Val V)               K = Ret K (anfV V)
anf (App (Val V) (Val W)) K = Call K (anfV V) (anfV W)
anf (App (Val V) N)       K = anf N (KLet λ y → Call K (anfV V) (Var y))
anf (App M (Val W))       K = anf M (KLet λ x → Call K (Var x) (anfV W))
anf (App M N)             K = anf M (KLet λ x → anf N (KLet λ y → Call K (Var x) (Var y)))
anf (Reset M)             K = Reset K (anf M KId)

cpsV : K.Value → C.Value
cps  : K.Term → C.Term
cpsK : Cont → C.Cont
cpsV (Var x) = C.Var x
cpsV (Num n) = C.Num n
cpsV (Fun M) = C.Fun λ x → cps (M x)
cpsV Shift   = C.Shift
cps (Ret K V)    = C.Ret (cpsK K) (cpsV V)
cps (Call K V W) = C.Call (cpsK K) (cpsV V) (cpsV W)
cps (Reset K M)  = C.Reset (cpsK K) (cps M)
cpsK KVar     = C.KVar
cpsK KId      = C.KId
cpsK (KLet M) = C.KLet λ x → cps (M x)

preserves : ∀ {M N} → M ⟶ N → cps M C.⟶ cps N
preserves β-R = C.β-R
