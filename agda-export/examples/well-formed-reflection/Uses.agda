-- The step that made the paper assume M[x/x] = M, taken there and back without it.
open import Types hiding (var)

module Uses {var : Ty → Set} where

open import WellFormed.Logic
open import Direct
open import Kernel using (KVar)
open import Translations
open import Theorem3.Anf
open import WellFormed.Anf
open import WellFormed.Embed

private
  Callee : Set
  Callee = var (int ⇒ int [ int , int ])

  before after : Callee → Term var int int int
  before f = bind (bind (` f ∙ Val (Num 1)) λ x → ` x) λ y → ` f ∙ ` y
  after f  = bind (` f ∙ Val (Num 1)) λ y → ` f ∙ ` y

eta-let : (f : Callee) → before f ⇝ after f
eta-let f = inLet₁ η-let

eta-let-returned : (f : Callee) → embed (anf (before f) KVar) ⇝ embed (anf (after f) KVar)
eta-let-returned f =
  embed-preserves (anf-preserves (eta-let f) KVar)
    (anf-keeps-steps (eta-let f) KVar (tt , λ y → sApp (sVal other) (sVal same) , tt , tt) tt)
