-- Assumption 5, for every `var` and every Agda function, proves ⊥.
module Absurd where

open import Agda.Builtin.Equality
open import Agda.Builtin.Nat
open import Types
open import Kernel
open import Assumptions

data ⊥ : Set where

Numbers : Ty → Set
Numbers _ = Nat

-- This is no term: it turns its variable into a numeral.
inspecting : Numbers int → Term Numbers (k int int) int
inspecting n = Ret KVar (Num n)

numeral : Value Numbers τ → Nat
numeral (Num n) = n
numeral _       = 0

returned : Term Numbers Δ τ → Nat
returned (Ret _ V) = numeral V
returned _         = 0

-- A body that has a derivation returns the same numeral whatever its variable is.
constantV : ∀ {W : Nat → Value Numbers τ} {V W′} → SubstV {Numbers} {int} W V W′ → numeral (W 0) ≡ numeral (W 1)
constantV same     = refl
constantV other    = refl
constantV sNum     = refl
constantV sShift   = refl
constantV (sFun _) = refl

constant : ∀ {M : Nat → Term Numbers Δ τ} {V M′} → Subst {Numbers} {int} M V M′ → returned (M 0) ≡ returned (M 1)
constant (sRet _ w)     = constantV w
constant (sCall _ _ _)  = refl
constant (sReset _ _)   = refl
constant (sShiftIn _ _) = refl

absurd : ⊥
absurd with constant (assumption-5 {var = Numbers} {τ₁ = int} inspecting 0)
... | ()
