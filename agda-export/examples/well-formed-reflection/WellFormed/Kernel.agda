-- A term is well formed if M[x/x] = M holds of each of its bodies.
module WellFormed.Kernel where

open import WellFormed.Logic
open import Types
open import Kernel

OkValue : Value var τ → Set
Ok      : Term var Δ τ → Set
OkCont  : Cont var Δ τ₁ τ₂ → Set
OkBody  : (var τ₁ → Term var Δ τ₂) → Set
OkValue (Fun M) = OkBody M
OkValue _       = ⊤
Ok (Ret K V)     = OkCont K × OkValue V
Ok (Call K V W)  = OkCont K × OkValue V × OkValue W
Ok (Reset K M)   = OkCont K × Ok M
Ok (ShiftIn K M) = OkCont K × OkBody M
OkCont (KLet M) = OkBody M
OkCont _        = ⊤
OkBody M = ∀ x → Subst M (Var x) (M x) × Ok (M x)

-- A reduction is if each of its η-let steps gives a well-formed continuation. That cannot follow
-- from its first term: the steps under a binder are an Agda function, which may inspect its variable.
OkStepsᵛ : {V V′ : Value var τ} → V ⇝ᵛ V′ → Set
OkStepsᶜ : {K K′ : Cont var Δ τ₁ τ₂} → K ⇝ᶜ K′ → Set
OkSteps  : {M M′ : Term var Δ τ} → M ⇝ M′ → Set
OkStepsᵛ (inFun r) = ∀ x → OkSteps (r x)
OkStepsᵛ _         = ⊤
OkStepsᶜ (η-let {K = K}) = OkCont K
OkStepsᶜ (inKLet r)      = ∀ x → OkSteps (r x)
OkSteps (inRetK r)   = OkStepsᶜ r
OkSteps (inRetV r)   = OkStepsᵛ r
OkSteps (inCallK r)  = OkStepsᶜ r
OkSteps (inCallF r)  = OkStepsᵛ r
OkSteps (inCallW r)  = OkStepsᵛ r
OkSteps (inResetK r) = OkStepsᶜ r
OkSteps (inResetM r) = OkSteps r
OkSteps (inShiftK r) = OkStepsᶜ r
OkSteps (inShiftM r) = ∀ c → OkSteps (r c)
OkSteps (r then s)   = OkSteps r × OkSteps s
OkSteps _            = ⊤
