-- The translation and theorem 1 at one static continuation, which fits a term of any type.
module Continuations where

open import Lambda
open import OnePass

discard : Value var τ → Term var nat
discard V = ƛ (λ _ → Val (Num 0)) ∙ Val V

discard-schematic : Schematic var τ discard
discard-schematic V = sApp (unused _) (sVal same)

translate : Term (Source var) τ → Term var nat
translate M = static M discard

simulate : {M M′ : Term (Source var) τ} → M ⟶ M′ → translate {var} M ⟶* translate M′
simulate {τ = τ} r = theorem-1 discard r (discard-schematic {τ = τ})
