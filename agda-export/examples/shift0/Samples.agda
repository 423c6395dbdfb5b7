-- Two samples by hand. The project file has certcheck generate the rest.
module Samples where

open import Data.Product using (_,_)
open import Relation.Binary.PropositionalEquality using (refl)
open import Types
open import Direct

Plain : Answer
Plain = ⟨ nil ⟩ int

private
  delimit : Term var int (⟨ int ▷ Plain ∷ nil ⟩ int) (⟨ τ ▷ Plain ∷ nil ⟩ int) → Term var τ Plain Plain
  delimit M = reset (refl , refl , refl) M

-- Section 3.2: ⟨let x = 2 in x⟩.
let-in-reset : _↠_ {var} {int} {Plain} (delimit (bind (Val (Num 2)) λ x → ` x)) (Val (Num 2))
let-in-reset = inReset (β-let (sVal same)) then β-R

-- shift0 leaves no reset around its body.
discard : Term var bool Plain Plain
discard = delimit (Val Shift0 ∙ ƛ λ _ → Val True)
