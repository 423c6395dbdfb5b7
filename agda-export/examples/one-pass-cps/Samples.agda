module Samples where

open import Lambda

identity : Value var (nat ⇒ nat)
identity = Fun nat nat λ x → ` x

nested-call : (f g : var (nat ⇒ nat)) (x : var nat) → Term var nat
nested-call f g x = ` f ∙ (` g ∙ ` x)

-- A value as the result takes three steps, and a call takes two.
to-a-value : Val (identity {var}) ∙ Val (Num 3) ⟶ Val (Num 3)
to-a-value = beta (sVal same)

to-a-call : (f : var (nat ⇒ nat)) → ƛ (λ x → ` f ∙ ` x) ∙ Val (Num 3) ⟶ App {var} nat (` f) (Val (Num 3))
to-a-call f = beta (sApp (sVal other) (sVal same))

in-the-function : ƛ (λ f → ` f) ∙ Val (identity {var}) ∙ Val (Num 3) ⟶ Val identity ∙ Val (Num 3)
in-the-function = frame (□∙ Val (Num 3)) (beta (sVal same))

in-the-argument : Val (identity {var}) ∙ (Val identity ∙ Val (Num 3)) ⟶ Val identity ∙ Val (Num 3)
in-the-argument = frame (identity ∙□) to-a-value

to-the-end : Val (identity {var}) ∙ (Val identity ∙ Val (Num 3)) ⟶* Val (Num 3)
to-the-end = in-the-argument ∷ to-a-value ∷ []
