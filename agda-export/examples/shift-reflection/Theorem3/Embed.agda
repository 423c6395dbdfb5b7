-- Theorem 3, part 4: the embedding preserves reduction. Only this part needs assumption 5.
module Theorem3.Embed where

open import Types
open import Direct as D
open import Kernel as K hiding (_⇝_; _⇝ᵛ_)
open import Translations
open import Assumptions using (assumption-5)
open import Theorem3.RoundTrips using (inFill)
open import Theorem3.EmbedLemmas

-- Part 4.
embed-preservesV : {V V′ : K.Value var τ} → V K.⇝ᵛ V′ → embedV V ⇝ᵛ embedV V′
embed-preserves  : {N N′ : K.Term var Δ τ} → N K.⇝ N′ → embed N ⇝ embed N′
fill-preserves   : {K K′ : Cont var Δ τ₁ τ₂} {M : D.Term var τ₁ τ₂ τ₃} → K ⇝ᶜ K′ → fill K M ⇝ fill K′ M

embed-preservesV η-v       = η-v
embed-preservesV (inFun r) = inFun λ x → embed-preserves (r x)
embed-preservesV stayᵛ     = stayᵛ

fill-preserves (η-let {K = KVar})   = η-let
fill-preserves (η-let {K = KId})    = η-let
fill-preserves (η-let {K = KLet N}) = inLet₂ λ x → β-let (embed-subst (assumption-5 N x))
fill-preserves (inKLet r)           = inLet₂ λ x → embed-preserves (r x)

embed-preserves (β-v {K = K} s w)              = inFill K (β-v (embed-subst s)) then embed-withK w
embed-preserves (β-let s)                      = β-let (embed-subst s)
embed-preserves (β-S {K = K} {J = KId})        = inFill K (β-S Hole)
embed-preserves (β-S {K = K} {J = KLet N})     = inFill K (β-S (Bound Hole λ x → embed (N x)))
embed-preserves (β-shift {K = K} {J = KId})    = inFill K (β-shift Hole)
embed-preserves (β-shift {K = K} {J = KLet N}) = inFill K (β-shift (Bound Hole λ x → embed (N x)))
embed-preserves (β-R {K = K})                  = inFill K β-R
embed-preserves (inRetK r)                     = fill-preserves r
embed-preserves (inRetV {K = K} r)             = inFill K (inVal (embed-preservesV r))
embed-preserves (inCallK r)                    = fill-preserves r
embed-preserves (inCallF {K = K} r)            = inFill K (inApp₁ (inVal (embed-preservesV r)))
embed-preserves (inCallW {K = K} r)            = inFill K (inApp₂ (inVal (embed-preservesV r)))
embed-preserves (inResetK r)                   = fill-preserves r
embed-preserves (inResetM {K = K} r)           = inFill K (inReset (embed-preserves r))
embed-preserves (inShiftK r)                   = fill-preserves r
embed-preserves (inShiftM {K = K} r)           = inFill K (inShift λ c → embed-preserves (r c))
embed-preserves stay                           = stay
embed-preserves (r then s)                     = embed-preserves r then embed-preserves s
