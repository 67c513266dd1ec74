(** The lemma moore-rank of docs/lemmas.md. [ground_rank] is defined in Msr.v. *)
From mathcomp Require Import all_ssreflect all_algebra falgebra fieldext.
From Certify.Statements Require Import Msr.
Local Open Scope ring_scope.

(** With K = GF(q), row i holds the q^i-th powers of the entries of x. *)
Definition moore_rank_statement : Prop :=
  forall (K : finFieldType) (L : fieldExtType K) n (x : 'rV[L]_n),
  \rank (\matrix_(i < n, j < n) x 0 j ^+ (#|K| ^ i)) = ground_rank x.
