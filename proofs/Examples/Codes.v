(** The hypotheses on distance and erasures can be met, and each definition can fail. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Certify.Statements Require Import Distance Erasures.
From Certify.Proofs Require Import Distance ErasuresMatchings Erasures.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Ones.
Variable F : fieldType.

(** One row of ones generates the repetition code, and checks the words of sum 0. *)
Definition ones r N : 'M[F]_(r, N) := const_mx 1.

Lemma places_ones N : places (ones 1 N) = setT.
Proof. by apply/setP => j; rewrite !inE mxE oner_neq0. Qed.

Lemma ones_neq0 N : ones 1 N.+1 != 0.
Proof. by rewrite -places_gt0 places_ones cardsT card_ord. Qed.

Lemma rank_ones r N : \rank (ones r.+1 N) = (0 < N)%N.
Proof.
case: N => [|N]; first by rewrite thinmx0 mxrank0.
apply/eqP; rewrite ltn0Sn eqn_leq lt0n mxrank_eq0; apply/andP; split.
  have -> : ones r.+1 N.+1 = ones _ 1 *m ones 1 _.
    by apply/matrixP => i j; rewrite !mxE big_ord1 !mxE mulr1.
  exact: mulmx_max_rank.
by apply/matrix0Pn; exists 0, 0; rewrite mxE oner_neq0.
Qed.

Example independent_ones r N S : independent (ones r.+1 N) S = (#|S| <= 1)%N.
Proof. by rewrite /independent /columns mxsub_const rank_ones; case: #|S| => [|[]]. Qed.

Example one_parity_recovers_one N S : recoverable (ones 1 N) S <-> (#|S| <= 1)%N.
Proof. by rewrite -(independent_ones 0); apply: rwP (recoverableP _ _). Qed.

Example one_copy_is_enough N S : gives_back (ones 1 N) S = (0 < #|~: S|)%N.
Proof. by rewrite /gives_back /columns mxsub_const rank_ones eqb1. Qed.

Example repetition_information_set N j : information_set (ones 1 N) [set j].
Proof. by split; rewrite ?independent_ones cards1. Qed.

Example equal_rows_have_no_information_set N S : ~ information_set (ones 2 N) S.
Proof. by case=> size; rewrite independent_ones size. Qed.

(** The N single columns, with no word walked, give the true distance N. *)
Example repetition_bound N : information_bound id (fun j : 'I_N => [set j]) (fun=> 0%N) = N.
Proof.
rewrite -[RHS]card_ord -sum1_card; apply: eq_bigr => i _; rewrite /overlap eq_card0 // => c.
rewrite /touched imset_set1 !inE; apply/andP => -[/eqP-> /bigcupP[j ji]].
by rewrite imset_set1 => /set1P ij; rewrite ij ltnn in ji.
Qed.

(** Weight counts blocks, not entries. *)
Example one_block N : weight (fun=> tt) (ones 1 N.+1) = 1%N.
Proof. by apply: (@eq_card1 _ tt) => -[]; apply/imsetP; exists 0; rewrite ?places_ones. Qed.

Example light_word_of_ones N list t :
  has_light_word id (pred1 (ones 1 N.+1)) list t <-> (size list <= t)%N.
Proof.
have all : count (mem (nonzero_blocks id (ones 1 N.+1))) list = size list.
  by rewrite -count_predT; apply: eq_count => j; rewrite /= /nonzero_blocks imset_id places_ones inE.
by split=> [[x [/eqP-> _]]|]; [rewrite all | exists (ones 1 N.+1); rewrite /= all ones_neq0].
Qed.

Example divides_rows_of_ones N d : divides_rows d (ones 1 N) <-> (d %| N)%N.
Proof.
have size i : #|places (row i (ones 1 N))| = N by rewrite row_id places_ones cardsT card_ord.
by split=> [/(_ 0)|divides i]; rewrite size.
Qed.

Lemma ones_self_orthogonal N : N%:R = 0 :> F -> ones 1 N *m (ones 1 N)^T = 0.
Proof.
move=> zero; apply/matrixP => i j; rewrite !mxE; under eq_bigr do rewrite !mxE mulr1.
by rewrite sumr_const card_ord.
Qed.

(** Two equal checks allow two erasures, and do not recover them. *)
Example allowed_but_lost : allowed_by_checks (ones 2 2) setT && ~~ independent (ones 2 2) setT.
Proof.
rewrite independent_ones cardsT card_ord andbT; apply/existsP; exists (entries id id).
rewrite entries_matching // => [|t]; last by rewrite mxE oner_neq0.
by rewrite columns_of_entries -subTset; apply/subsetP => j _; apply/imsetP; exists j.
Qed.

Example zeros_allow_nothing r N j : ~~ allowed_by_checks (0 : 'M[F]_(r, N)) [set j].
Proof.
have [_ _ few_rows _ _] := finding_matchings_holds (0 : 'M[F]_(r, N)) [set j].
apply: few_rows; rewrite cards1 eq_card0 // => i; rewrite !inE.
by apply/exists_inP => -[c _]; rewrite mxE eqxx.
Qed.

Example repetition_allows N S : allowed_by_generator (ones 1 N) S = (0 < #|~: S|)%N.
Proof.
apply/idP/idP; last by rewrite -one_copy_is_enough; apply: gives_back_allowed.
case/existsP=> P /and3P[mP /eqP all_rows /subset_leq_card].
by rewrite (card_matched_columns mP) -(card_matched_rows mP) all_rows cardsT card_ord.
Qed.
End Ones.

Example doubly_even_repetition : divides_codewords 4 (ones [fieldType of 'F_2] 1 4).
Proof.
have [_ doubly_even _ _] := divisible_weights.
by apply: doubly_even; [apply/divides_rows_of_ones | apply/ones_self_orthogonal/eqP].
Qed.

Example ternary_repetition : divides_codewords 3 (ones [fieldType of 'F_3] 1 3).
Proof. by have [_ _ ternary _] := divisible_weights; apply/ternary/ones_self_orthogonal/eqP. Qed.

Example odd_repetition : ~ divides_codewords 2 (ones [fieldType of 'F_2] 1 3).
Proof. by move/(_ _ (submx_refl _)); rewrite places_ones cardsT card_ord. Qed.

(** (I | P^T) and (P | -I) meet the hypotheses of [systematic_generators]. *)
Example systematic_pair (F : fieldType) r k (P : 'M[F]_(r, k)) S :
  allowed_by_generator (row_mx 1%:M P^T) S = allowed_by_checks (parity_checks P) S.
Proof.
apply: (@systematic_generators_holds _ _ _ _ _ _ (lshift r) (@rshift k r)).
- by move=> j; case: (split_ordP j) => t ->; [left | right]; exists t.
- by move=> i t; rewrite eq_shift.
- by move=> i i'; rewrite row_mxEl mxE; case: (i == i'); rewrite ?oner_eq0 ?eqxx.
- by move=> t t'; rewrite parity_checks_unit_eq0 negbK.
- by move=> i t; rewrite parity_checks_data row_mxEr mxE.
Qed.
