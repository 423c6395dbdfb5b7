-- Theorem 3, parts 1 and 2: there and back reduces, and back and there is the identity.
module Theorem3.RoundTrips where

open import Equality
open import Types
open import Direct as D
open import Kernel as K hiding (_⇝_; _⇝ᵛ_)
open import Translations
open import Extensionality

inFill : (K : Cont var Δ τ₁ τ₂) {M M′ : D.Term var τ₁ τ₂ τ₃} → M ⇝ M′ → fill K M ⇝ fill K M′
inFill KVar     r = r
inFill KId      r = r
inFill (KLet N) r = inLet₁ r

-- Lemma 15.
fill-assoc : (K : Cont var Δ τ₂ τ₃) {M : D.Term var τ₁ τ₄ τ₅} {N : var τ₁ → D.Term var τ₂ τ₃ τ₄} →
             fill K (bind M N) ⇝ bind M (λ x → fill K (N x))
fill-assoc KVar     = stay
fill-assoc KId      = stay
fill-assoc (KLet L) = assoc

-- Part 1.
embed∘anfV  : (V : D.Value var τ) → V ⇝ᵛ embedV (anfV V)
embed∘anf   : (M : D.Term var τ₁ τ₂ τ₃) (K : Cont var Δ τ₁ τ₂) → fill K M ⇝ embed (anf M K)
embed∘apply : (F : K.Value var (τ₁ ⇒ τ₂ [ τ₃ , τ₄ ])) (N : D.Term var τ₁ τ₄ τ₅) (K : Cont var Δ τ₂ τ₃) →
              fill K (Val (embedV F) ∙ N) ⇝ embed (apply F N K)
embed∘anfV (Var x) = stayᵛ
embed∘anfV (Num n) = stayᵛ
embed∘anfV (Fun M) = inFun λ x → embed∘anf (M x) KVar
embed∘anfV Shift   = stayᵛ
embed∘anf (Val V)     K = inFill K (inVal (embed∘anfV V))
embed∘anf (Val V ∙ N) K = inFill K (inApp₁ (inVal (embed∘anfV V))) then embed∘apply (anfV V) N K
embed∘anf (NonVal P ∙ N) K =
  inFill K let-1 then fill-assoc K then inLet₂ (λ x → embed∘apply (Var x) N K) then
  embed∘anf (NonVal P) (KLet λ x → apply (Var x) N K)
embed∘anf (bind M N) K =
  fill-assoc K then inLet₂ (λ x → embed∘anf (N x) K) then embed∘anf M (KLet λ x → anf (N x) K)
embed∘anf ⟨ M ⟩                K = inFill K (inReset (embed∘anf M KId))
embed∘anf (NonVal (ShiftIn M)) K = inFill K (inShift λ c → embed∘anf (M c) KVar)
embed∘apply F (Val W)    K = inFill K (inApp₂ (inVal (embed∘anfV W)))
embed∘apply F (NonVal Q) K =
  inFill K let-2 then fill-assoc K then embed∘anf (NonVal Q) (KLet λ y → Call K F (Var y))

hole : (Δ : Delta) → Cont var Δ (argument Δ) (answer Δ)
hole (k τ₁ τ₂) = KVar
hole (• τ)     = KId

-- Part 2.
anf∘embedV : (V : K.Value var τ) → anfV (embedV V) ≡ V
anf∘embed  : (N : K.Term var Δ τ) → anf (embed N) (hole Δ) ≡ N
anf∘fill   : (K : Cont var Δ τ₁ τ₂) (M : D.Term var τ₁ τ₂ τ₃) → anf (fill K M) (hole Δ) ≡ anf M K
anf∘embedV (Var x) = refl
anf∘embedV (Num n) = refl
anf∘embedV (Fun M) = cong Fun (extensionality λ x → anf∘embed (M x))
anf∘embedV Shift   = refl
anf∘embed (Ret K V)     = trans (anf∘fill K _) (cong (Ret K) (anf∘embedV V))
anf∘embed (Call K V W)  = trans (anf∘fill K _) (cong₂ (Call K) (anf∘embedV V) (anf∘embedV W))
anf∘embed (Reset K M)   = trans (anf∘fill K _) (cong (Reset K) (anf∘embed M))
anf∘embed (ShiftIn K M) =
  trans (anf∘fill K _) (cong (ShiftIn K) (extensionality λ c → anf∘embed (M c)))
anf∘fill KVar     M = refl
anf∘fill KId      M = refl
anf∘fill (KLet N) M = cong (λ N′ → anf M (KLet N′)) (extensionality λ x → anf∘embed (N x))

-- Part 2 for Δ = k, the context that the certificates' translation starts from.
anf∘embed-k : (N : K.Term var (k τ₁ τ₂) τ) → anf (embed N) KVar ≡ N
anf∘embed-k = anf∘embed
