-- Theorem 2 needs no assumption 5, so a CPS term or reduction is well formed if its kernel one is.
module WellFormed.Cps where

open import Equality
open import WellFormed.Logic
open import Types
open import Kernel as K
import Cps as C
open import Translations
open import Theorem2
import WellFormed.Kernel as OkK

Ok : C.Term var Δ τ → Set
Ok M = OkK.Ok (direct M)

OkSteps : {M M′ : C.Term var Δ τ} → M C.⇝ M′ → Set
OkSteps r = OkK.OkSteps (direct-preserves r)

private
  back : {A : Set} (P : A → Set) {a b : A} → a ≡ b → P b → P a
  back P refl p = p

cps-keeps : (M : Term var Δ τ) → OkK.Ok M → Ok (cps M)
cps-keeps M = back OkK.Ok (direct∘cps M)

cps-keeps-stepsᵛ : {V V′ : Value var τ} (r : V ⇝ᵛ V′) →
  OkK.OkStepsᵛ r → OkK.OkStepsᵛ (direct-preservesV (cps-preservesV r))
cps-keeps-stepsᶜ : {K K′ : Cont var Δ τ₁ τ₂} (r : K ⇝ᶜ K′) →
  OkK.OkStepsᶜ r → OkK.OkStepsᶜ (direct-preservesK (cps-preservesK r))
cps-keeps-steps : {M M′ : Term var Δ τ} (r : M ⇝ M′) → OkK.OkSteps r → OkSteps (cps-preserves r)
cps-keeps-stepsᵛ η-v       _  = tt
cps-keeps-stepsᵛ (inFun r) ok = λ x → cps-keeps-steps (r x) (ok x)
cps-keeps-stepsᵛ stayᵛ     _  = tt
cps-keeps-stepsᶜ (η-let {K = K}) ok = back OkK.OkCont (direct∘cpsK K) ok
cps-keeps-stepsᶜ (inKLet r)      ok = λ x → cps-keeps-steps (r x) (ok x)
cps-keeps-steps (β-v _ _)    _         = tt
cps-keeps-steps (β-let _)    _         = tt
cps-keeps-steps β-S          _         = tt
cps-keeps-steps β-shift      _         = tt
cps-keeps-steps β-R          _         = tt
cps-keeps-steps (inRetK r)   ok        = cps-keeps-stepsᶜ r ok
cps-keeps-steps (inRetV r)   ok        = cps-keeps-stepsᵛ r ok
cps-keeps-steps (inCallK r)  ok        = cps-keeps-stepsᶜ r ok
cps-keeps-steps (inCallF r)  ok        = cps-keeps-stepsᵛ r ok
cps-keeps-steps (inCallW r)  ok        = cps-keeps-stepsᵛ r ok
cps-keeps-steps (inResetK r) ok        = cps-keeps-stepsᶜ r ok
cps-keeps-steps (inResetM r) ok        = cps-keeps-steps r ok
cps-keeps-steps (inShiftK r) ok        = cps-keeps-stepsᶜ r ok
cps-keeps-steps (inShiftM r) ok        = λ c → cps-keeps-steps (r c) (ok c)
cps-keeps-steps stay         _         = tt
cps-keeps-steps (r then s)   (ok , ok′) = cps-keeps-steps r ok , cps-keeps-steps s ok′
