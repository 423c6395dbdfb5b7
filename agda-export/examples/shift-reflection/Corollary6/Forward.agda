-- Corollary 6, but for the part that rests on part 4 of theorem 3.
module Corollary6.Forward where

open import Equality
open import Types
open import Direct as D
open import Cps as C hiding (_⇝_)
open import Translations
open import Theorem2
open import Theorem3.RoundTrips
open import Theorem3.Anf

toCps : D.Term var τ₁ τ₂ τ₃ → C.Cont var Δ τ₁ τ₂ → C.Term var Δ τ₃
toCps M K = cps (anf M (directK K))

fromCps : C.Term var Δ τ → D.Term var (argument Δ) (answer Δ) τ
fromCps N = embed (direct N)

private
  along : {M N N′ : D.Term var τ₁ τ₂ τ₃} → N ≡ N′ → M ⇝ N → M ⇝ N′
  along refl r = r

fromCps∘toCps : (M : D.Term var τ₁ τ₂ τ₃) (K : C.Cont var Δ τ₁ τ₂) →
                fill (directK K) M ⇝ fromCps (toCps M K)
fromCps∘toCps M K = along (cong embed (sym (direct∘cps (anf M (directK K))))) (embed∘anf M (directK K))

toCps∘fromCps : (N : C.Term var Δ τ) → cps (anf (fromCps N) (hole Δ)) ≡ N
toCps∘fromCps N = trans (cong cps (anf∘embed (direct N))) (cps∘direct N)

toCps-preserves : {M M′ : D.Term var τ₁ τ₂ τ₃} → M ⇝ M′ → (K : C.Cont var Δ τ₁ τ₂) →
                  toCps M K C.⇝ toCps M′ K
toCps-preserves r K = cps-preserves (anf-preserves r (directK K))
