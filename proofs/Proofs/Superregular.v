(** Theorems 4 and 5, and Lemma 2, of Mahmood, Badr and Khisti. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra falgebra fieldext.
From Certify.Statements Require Import Superregular SuperregularLemmas.
From Certify.Proofs Require Import Matchings SuperregularDegree Leading.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Lemma field_size_gt1 (K : finFieldType) : (1 < #|K|)%N.
Proof. by apply/card_gt1P; exists 1, 0; rewrite oner_neq0. Qed.

(** A primitive element generates the extension, so its minimal polynomial has the full degree. *)
Lemma primitive_degree (K : fieldType) (L : fieldExtType K) (alpha : L) D :
  primitive alpha -> (D < \dim {:L})%N -> degree_above [rmorphism of in_alg L] alpha D.
Proof.
move=> prim large p p_neq0; apply: contraTN => is_root.
rewrite -ltnNge; apply: leq_ltn_trans large _.
have -> : {:L}%VS = <<1; alpha>>%VS.
  apply/eqP; rewrite eqEsubv subvf andbT; apply/subvP => x _.
  by have [->|/prim[k ->]] := eqVneq x 0; rewrite ?rpred0 ?rpredX ?memv_adjoin.
rewrite dim_Fadjoin dimv1 muln1 -size_minPoly -(size_map_poly [rmorphism of in_alg L]).
by rewrite dvdp_leq ?map_poly_eq0 // minPoly_dvdp //; apply/polyOver1P; exists p.
Qed.

Lemma preservation_general : preservation_above_greatest_degree.
Proof. by move=> K L emb q n m alpha q_gt1; apply: leading_term => //; apply/one_heaviestP. Qed.

Lemma paper_degree_suffices (K : finFieldType) (L : fieldExtType K) n m (alpha : L) :
  (#|K| ^ (n * (m + 2) - 1) <= \dim {:L})%N -> primitive alpha ->
  degree_above [rmorphism of in_alg L] alpha (greatest_degree #|K| n m).
Proof.
move=> large /primitive_degree; apply.
exact: leq_trans (greatest_degree_lt n m (field_size_gt1 K)) large.
Qed.

Lemma preservation_paper : preservation_at_paper_degree.
Proof.
move=> K L n m alpha large prim.
exact: preservation_general (field_size_gt1 K) (paper_degree_suffices large prim).
Qed.

Theorem superregular_preservation : superregular_preservation_statement.
Proof. exact: (conj preservation_paper preservation_general). Qed.

(** Take every A_t to be the identity. *)
Theorem superregular_hankel : superregular_hankel_statement.
Proof.
move=> K L n m alpha large prim.
have := preservation_paper large prim (fun t _ => unitmx1 K n).
by rewrite block_diag1 // map_mx1 mulmx1.
Qed.

(** The degree is the weight of the heaviest matching. *)
Theorem superregular_degree : superregular_degree_statement.
Proof.
move=> K q n m s f g q_gt1 s_gt0 f_inj g_inj minor [b /forallP mb].
have /(unique_heaviest q_gt1 f_inj g_inj)[a sole] : has_matching (mxsub f g (exponents q n m)).
  apply/existsP; exists b; apply/matchesP => // i.
  by have := mb i; rewrite !mxE; case: ifP; rewrite ?eqxx.
rewrite (size_det sole) => [|i j] /=; last first.
  by rewrite !mxE exponent_gt0 //; case: ifP; rewrite ?size_polyXn ?size_poly0.
rewrite (leq_ltn_trans (weight_bound q_gt1 f_inj g_inj a)) ?greatest_degree_lt // andbT.
by case: sole => /forallP ma _; rewrite /weight (bigD1 (Ordinal s_gt0)) //= addn_gt0 ma.
Qed.
