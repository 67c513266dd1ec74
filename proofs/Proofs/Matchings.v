(** Matchings, their weights, and the lemma row-expansion. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Matrices Superregular SuperregularLemmas.
From Certify.Proofs Require Import Common.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.

(** * The heaviest matchings *)
Section Heaviest.
Variables (s : nat) (W : 'M[nat]_s).

Lemma weight_le_best a : matches W a -> weight W a <= best W.
Proof. exact: leq_bigmax_cond. Qed.

Lemma best_attained : has_matching W -> exists2 a, matches W a & weight W a = best W.
Proof.
case/existsP=> a0 ma0; rewrite /best (bigmax_eq_arg a0) //.
by case: arg_maxnP => // a ma _; exists a.
Qed.

Definition sole_heaviest a :=
  matches W a /\ forall b, matches W b -> b != a -> weight W b < weight W a.

Lemma sole_best a : sole_heaviest a -> best W = weight W a.
Proof.
case=> ma top; apply/eqP; rewrite eqn_leq weight_le_best // andbT.
by apply/bigmax_leqP => b mb; have [->|/(top _ mb)/ltnW] := eqVneq b a.
Qed.

Lemma sole_ties a : sole_heaviest a -> ties W = 1.
Proof.
move=> sole; rewrite /ties (sole_best sole); case: sole => ma top.
apply: (@eq_card1 _ a) => b; rewrite !inE; have [->|ba] := eqVneq b a; first by rewrite ma eqxx.
by case mb: (matches W b); rewrite //= ltn_eqF ?top.
Qed.
End Heaviest.

(** * The order of the rows and columns does not matter *)

(** Every minor is an increasing one, with its rows and columns permuted. *)
Lemma sorted_minor T s r c (A : 'M[T]_(r, c)) (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c) :
  injective rows -> injective cols -> exists f g (p q : 'S_s),
  [/\ increasing f, increasing g & mxsub f g A = row_perm p (col_perm q (mxsub rows cols A))].
Proof.
move=> /sort_lines[p up] /sort_lines[q uq]; exists (rows \o p), (cols \o q), p, q.
by split=> //; apply/matrixP => i j; rewrite !mxE.
Qed.

Lemma permuted_entry T s (A : 'M[T]_s) (p q a : 'S_s) i :
  row_perm p (col_perm q A) i ((p * a * q^-1)%g i) = A (p i) (a (p i)).
Proof. by rewrite !mxE !permM permKV. Qed.

Lemma sorted_matching s r c (W : 'M[nat]_(r, c)) (rows : 'I_s -> 'I_r) (cols : 'I_s -> 'I_c) a :
  injective rows -> injective cols -> matches (mxsub rows cols W) a -> exists f g,
  [/\ increasing f, increasing g, @has_matching s (mxsub f g W)
    & weight (mxsub rows cols W) a <= best (mxsub f g W)].
Proof.
move=> ri ci /forallP ma; have [f [g [p [q [uf ug e]]]]] := sorted_minor W ri ci.
have mb : matches (mxsub f g W) (p * a * q^-1)%g by apply/forallP => i; rewrite e permuted_entry.
exists f, g; split=> //; first by apply/existsP; exists (p * a * q^-1)%g.
apply: leq_trans (weight_le_best mb); rewrite /weight (reindex_inj (@perm_inj _ p)).
by apply: leq_sum => i _; rewrite e permuted_entry.
Qed.

Lemma the_walk_suffices : walk_suffices.
Proof.
move=> R r c A; split=> [regular s|walk [|s]] rows cols ri ci [a /forallP ma].
- rewrite -det_tr trmx_mxsub; apply: regular => //; exists a^-1%g.
  by apply/forallP => i; have := ma (a^-1%g i); rewrite !mxE permKV.
- by rewrite det_mx00 oner_neq0.
have [f [g [p [q [uf ug e]]]]] := sorted_minor A ri ci.
have /(walk _ _ _ uf ug) : nontrivial (mxsub f g A).
  by exists (p * a * q^-1)%g; apply/forallP => i; rewrite e permuted_entry.
by apply: contra_neq; rewrite e row_permE col_permE !det_mulmx => ->; rewrite mul0r mulr0.
Qed.

(** * Expansion along the last row *)
Section Join.
Variable s : nat.
Implicit Types (j : 'I_s.+1) (tau : 'S_s).

Lemma join_bijective : bijective (fun pair : 'I_s.+1 * 'S_s => join pair.1 pair.2).
Proof.
apply: inj_card_bij; last by rewrite card_prod !card_Sn card_ord factS.
move=> [j tau] [k rho] /= /permP e; have := e ord_max; rewrite !lift_perm_id => jk.
congr (_, _) => //; apply/permP => i; have := e (lift ord_max i).
by rewrite !lift_perm_lift jk => /lift_inj.
Qed.

Lemma join_onto (a : 'S_s.+1) : exists j tau, a = join j tau.
Proof. by have [h _ hK] := join_bijective; exists (h a).1, (h a).2; rewrite hK. Qed.

Lemma big_join T (idx : T) (op : Monoid.com_law idx) (P : pred 'S_s.+1) F :
  \big[op/idx]_(a | P a) F a = \big[op/idx]_j \big[op/idx]_(tau | P (join j tau)) F (join j tau).
Proof. by rewrite pair_big_dep (reindex _ (onW_bij _ join_bijective)). Qed.

(** Anything taken over the entries of a joined matching splits off the last entry. *)
Lemma big_entries T U (idx : U) (op : Monoid.com_law idx) (F : T -> U) (A : 'M[T]_s.+1) j tau :
  \big[op/idx]_i F (A i (join j tau i)) =
  op (F (A ord_max j)) (\big[op/idx]_i F (smaller A j i (tau i))).
Proof.
rewrite (bigD1_ord ord_max) //= lift_perm_id; congr (op _ _).
by apply: eq_bigr => i _; rewrite lift_perm_lift !mxE.
Qed.

Lemma all_entries T (P : pred T) (A : 'M[T]_s.+1) j tau :
  [forall i, P (A i (join j tau i))] = P (A ord_max j) && [forall i, P (smaller A j i (tau i))].
Proof. by rewrite -!(big_andE xpredT) big_entries. Qed.

Lemma is_matching_join (R : ringType) (A : 'M[R]_s.+1) j tau :
  is_matching A (join j tau) = (A ord_max j != 0%R) && is_matching (smaller A j) tau.
Proof. exact: (all_entries (fun x : R => x != 0%R)). Qed.

Lemma matches_join W j tau :
  matches W (join j tau) = (0 < W ord_max j) && matches (smaller W j) tau.
Proof. exact: (all_entries (leq 1)). Qed.

Lemma weight_join W j tau : weight W (join j tau) = weight (smaller W j) tau + W ord_max j.
Proof. by rewrite addnC; apply: (big_entries _ id). Qed.
End Join.

Lemma trivial_det (R : ringType) s (A : 'M[R]_s) : ~~ [exists a, is_matching A a] -> (\det A = 0)%R.
Proof. by apply: contraNeq => /nonzero_term[a /forallP term]; apply/existsP; exists a. Qed.

Lemma the_minors_expand : minors_expand.
Proof.
move=> R s A usable term; have laplace : (\det A = \sum_j term j)%R.
  rewrite (expand_det_row _ ord_max); apply: eq_bigr => j _; rewrite mulrCA mulrA /term.
  by rewrite -signr_odd -[in RHS]signr_odd oddD oddB ?leq_ord.
split=> //; first split=> [[a]|[j /andP[nz /existsP[tau mt]]]].
- have [j [tau ->]] := join_onto a; rewrite is_matching_join => /andP[nz mt].
  by exists j; rewrite /usable nz; apply/existsP; exists tau.
- by exists (join j tau); rewrite is_matching_join nz.
rewrite laplace [RHS]big_mkcond; apply: eq_bigr => j _; case: ifPn => //; rewrite /term.
by case/nandP=> [/negPn/eqP|/trivial_det] ->; rewrite mulr0 ?mul0r.
Qed.

Lemma the_weights_expand : weights_expand.
Proof.
move=> s W usable total.
have is_usable j tau : matches W (join j tau) -> usable j.
  by rewrite matches_join /usable => /andP[-> mt]; apply/existsP; exists tau.
have at_most j tau : matches W (join j tau) -> weight W (join j tau) <= total j.
  by rewrite matches_join weight_join leq_add2r => /andP[_ /weight_le_best].
have reached j : usable j -> exists2 a, matches W a & weight W a = total j.
  case/andP=> nz /best_attained[tau mt e].
  by exists (join j tau); rewrite ?matches_join ?nz // weight_join e.
have total_le j : usable j -> total j <= best W by case/reached=> a /weight_le_best le <-.
split; first split=> [/existsP[a]|[j /reached[a ma _]]].
- by have [j [tau -> /is_usable]] := join_onto a; exists j.
- by apply/existsP; exists a.
- apply/eqP; rewrite eqn_leq; apply/andP; split; apply/bigmax_leqP => // a.
  have [j [tau -> ma]] := join_onto a.
  exact: leq_trans (at_most _ _ ma) (leq_bigmax_cond _ (is_usable _ _ ma)).
rewrite /ties -sum1_card big_join [RHS]big_mkcond; apply: eq_bigr => j _ /=.
case: ifPn => [/andP[/andP[nz _] /eqP <-]|light].
  by rewrite -sum1_card; apply: eq_bigl => tau; rewrite !inE matches_join nz weight_join eqn_add2r.
apply: big_pred0 => tau; apply: contraNF light => /andP[ma /eqP e]; have u := is_usable _ _ ma.
by rewrite u eqn_leq total_le // -e at_most.
Qed.

Lemma the_empty_minor : empty_minor.
Proof.
split=> [R A|W]; first by rewrite det_mx00; split=> //; exists 1%g; apply/forallP; case.
have sole : sole_heaviest W 1%g.
  by split=> [|b _ /eqP[]]; [apply/forallP | apply/permP]; case.
split; [by apply/existsP; exists 1%g; case: sole | | exact: sole_ties sole].
by rewrite (sole_best sole) /weight big_ord0.
Qed.

Theorem row_expansion : row_expansion_statement.
Proof.
split; [ | exact: the_minors_expand | exact: the_weights_expand | exact: the_empty_minor
       | exact: the_walk_suffices].
by move=> s; split; [apply: join_bijective | apply: is_matching_join].
Qed.
