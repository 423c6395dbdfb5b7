-- A term is well formed if M[x/x] = M holds of each of its bodies.
module WellFormed.Direct where

open import WellFormed.Logic
open import Types
open import Direct

OkValue : Value var τ → Set
Ok      : Term var τ₁ τ₂ τ₃ → Set
OkBody  : (var τ → Term var τ₁ τ₂ τ₃) → Set
OkValue (Fun M) = OkBody M
OkValue _       = ⊤
Ok (Val V)              = OkValue V
Ok (M ∙ N)              = Ok M × Ok N
Ok (bind M N)           = Ok M × OkBody N
Ok ⟨ M ⟩                = Ok M
Ok (NonVal (ShiftIn M)) = OkBody M
OkBody M = ∀ x → Subst M (Var x) (M x) × Ok (M x)

-- A reduction is if the contexts of its steps are. The redexes need not be.
OkStepsᵛ : {V V′ : Value var τ} → V ⇝ᵛ V′ → Set
OkSteps  : {M M′ : Term var τ₁ τ₂ τ₃} → M ⇝ M′ → Set
OkStepsᵛ (inFun r) = ∀ x → OkSteps (r x)
OkStepsᵛ _         = ⊤
OkSteps (inVal r)          = OkStepsᵛ r
OkSteps (inApp₁ {N = N} r) = OkSteps r × Ok N
OkSteps (inApp₂ {M = M} r) = Ok M × OkSteps r
OkSteps (inLet₁ {N = N} r) = OkSteps r × OkBody N
OkSteps (inLet₂ r)         = ∀ x → OkSteps (r x)
OkSteps (inReset r)        = OkSteps r
OkSteps (inShift r)        = ∀ c → OkSteps (r c)
OkSteps (r then s)         = OkSteps r × OkSteps s
OkSteps _                  = ⊤
