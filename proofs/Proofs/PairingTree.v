(** pairing-symmetry and the part of pairing-tree that holds in any ring. *)
From mathcomp Require Import all_ssreflect all_fingroup all_algebra.
From Certify.Statements Require Import Pairing.
Set Implicit Arguments. Unset Strict Implicit. Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

(** * Maps that keep a point bad *)
Section BadPoints.
Variables p n : nat.
Local Notation r := n.+1.
Implicit Types (w : 'F_p) (x y : 'I_n -> 'F_p) (u v : 'S_n -> 'F_p).

(** Reordering the values, and scaling them, permutes the classes. *)
Lemma even_classes_transfer u v (h : 'S_n -> 'S_n) c :
  injective h -> c != 0 -> (forall pi, v pi = c * u (h pi)) -> even_classes u -> even_classes v.
Proof.
move=> h_inj c0 vE even_u y; have := even_u (c^-1 * y).
rewrite -(card_preimset _ h_inj); congr (~~ odd _); apply: eq_card => pi.
by rewrite !inE vE -(inj_eq (mulfI (expf_neq0 r c0))) -!exprMn mulVKf.
Qed.

Lemma eq_even_classes u v : v =1 u -> even_classes u -> even_classes v.
Proof.
by move=> vE; apply: (@even_classes_transfer _ _ id 1) => // pi; rewrite mul1r.
Qed.

Lemma bad_scale w x y c : c != 0 -> (forall s, y s = c * x s) -> bad w x -> bad w y.
Proof.
move=> c0 yE [x_inj x0 even_x]; split=> [s t|s|].
- by rewrite !yE => /(mulfI c0)/x_inj.
- by rewrite yE mulf_neq0.
apply: (@even_classes_transfer _ _ id c _ c0 _ even_x) => // pi.
by rewrite mulr_sumr; apply: eq_bigr => s _; rewrite yE mulrA.
Qed.

Lemma eq_bad w x y : y =1 x -> bad w x -> bad w y.
Proof. by move=> yE; apply: (bad_scale (oner_neq0 _)) => s; rewrite mul1r. Qed.

(** Two elements of order r have the same powers, in another order. *)
Lemma powers_permuted w w' : r.-primitive_root w -> r.-primitive_root w' ->
  exists t : 'S_n, forall i : 'I_n, w' ^+ i.+1 = w ^+ (t i).+1.
Proof.
move=> prim_w prim_w'.
have /fin_all_exists[t tE] (i : 'I_n) : exists j : 'I_n, w' ^+ i.+1 = w ^+ j.+1.
  have [|[[|j] lt_jr] /= E] := @prim_rootP _ _ _ prim_w (w' ^+ i.+1).
  - by rewrite exprAC (prim_expr_order prim_w') expr1n.
  - by move/eqP: E; rewrite -(prim_order_dvd prim_w') gtnNdvd // ltnS.
  by exists (@Ordinal n j lt_jr).
have t_inj : injective t.
  move=> i j tij; have /eqP : w' ^+ i.+1 = w' ^+ j.+1 by rewrite !tE tij.
  by rewrite (eq_prim_root_expr prim_w') !modn_small ?ltnS // => /eqP[/val_inj].
by exists (perm t_inj) => i; rewrite permE.
Qed.

(** Being bad depends neither on the order of the coordinates nor on the choice of omega. *)
Lemma bad_permute w w' x y (order : 'S_n) : r.-primitive_root w -> r.-primitive_root w' ->
  (forall s, y s = x (order s)) -> bad w x -> bad w' y.
Proof.
move=> prim_w prim_w' yE [x_inj x0 even_x]; have [t tE] := powers_permuted prim_w prim_w'.
split=> [i j|i|]; [by rewrite !yE => /x_inj/perm_inj | by rewrite yE |].
apply: (@even_classes_transfer _ _ (fun pi => order^-1 * pi * t)%g 1 _ _ _ even_x).
- by move=> a b /mulIg/mulgI.
- exact: oner_neq0.
move=> pi; rewrite mul1r [RHS](reindex_inj (@perm_inj _ order)); apply: eq_bigr => i _.
by rewrite yE !permM permK tE.
Qed.
End BadPoints.

(** * pairing-symmetry *)

Lemma primitive_base (F : fieldType) r a (w : F) :
  w ^+ r = 1 -> r.-primitive_root (w ^+ a) -> r.-primitive_root w.
Proof.
move=> wr prim_wa; have [d prim_w d_r] := prim_order_exists (prim_order_gt0 prim_wa) wr.
suff /eqP-> : r == d by [].
by rewrite eqn_dvd d_r (prim_order_dvd prim_wa) exprAC (prim_expr_order prim_w) expr1n eqxx.
Qed.

(** The prime P of L corresponds to the prime P' of its image, where P = P' o sigma. *)
Theorem pairing_symmetry : pairing_symmetry_statement.
Proof.
move=> n O omega p L L' omega_r [order [sigma [a [[inv sigmaK invK] co_a sigma_omega image]]]].
split=> [[P overP [x Lx bad_x]] | [P' overP' [_ /image[x Lx ->] bad_y]]].
  pose P' := [rmorphism of P \o RMorphism (can2_rmorphism sigmaK invK)].
  have P'E b : P' (sigma b) = P b by rewrite /= sigmaK.
  have overP' : is_over n omega P'.
    apply: (@primitive_base _ _ a); rewrite -rmorphX ?omega_r ?rmorph1 //.
    by rewrite -sigma_omega P'E.
  exists P' => //; exists (\row_s sigma (x 0 (order s))); first by apply/image; exists x.
  by apply: (bad_permute (order := order) overP overP' _ bad_x) => s; rewrite mxE P'E.
pose P := [rmorphism of P' \o sigma].
have overP : is_over n omega P.
  by rewrite /is_over /= sigma_omega rmorphX (prim_root_exp_coprime _ overP').
exists P => //; exists x => //.
by apply: (bad_permute (order := order^-1%g) overP' overP _ bad_y) => s; rewrite mxE permKV.
Qed.

(** * pairing-tree *)
Section Tree.
Variables (n : nat) (O : comRingType) (omega : O) (p : nat).
Local Notation r := n.+1.
Hypotheses (omega_r : omega ^+ r = 1) (p_prime : prime p).
Local Notation point := 'rV[O]_n.
Local Notation equation := (@equation n O omega).
Local Notation group_of := (@group_of n O omega).
Implicit Types (L : lattice n O) (f g : 'S_n) (x y : point) (P : {rmorphism O -> 'F_p}).

(** ** Lattices, and linear maps on them *)

Lemma in_lattice_comb L a b x y :
  in_lattice L x -> in_lattice L y -> in_lattice L (a *: x + b *: y).
Proof.
move=> [c ->] [d ->]; exists (fun i => a * c i + b * d i).
by rewrite !scaler_sumr -big_split; apply: eq_bigr => i _; rewrite scalerDl !scalerA.
Qed.

Lemma generator_in L x : x \in L -> in_lattice L x.
Proof.
move=> Lx; have lt_i : (index x L < size L)%N by rewrite index_mem.
exists (fun i => (i == index x L)%:R); rewrite (bigD1 (Ordinal lt_i)) //= eqxx scale1r.
by rewrite nth_index // big1 ?addr0 // => i; rewrite -val_eqE => /negPf->; rewrite scale0r.
Qed.

Definition is_linear (e : point -> O) := forall a b x y, e (a *: x + b *: y) = a * e x + b * e y.

Lemma coordinate_linear s : is_linear (fun x => x 0 s).
Proof. by move=> a b x y; rewrite !mxE. Qed.

Lemma difference_linear e e' c d :
  is_linear e -> is_linear e' -> is_linear (fun x => c * e x - d * e' x).
Proof.
move=> lin lin' a b x y; rewrite lin lin' !mulrBr !mulrDr opprD addrACA.
by rewrite !(mulrCA c) !(mulrCA d).
Qed.

Lemma form_linear f : is_linear (fun x => form omega f (x 0)).
Proof.
move=> a b x y; rewrite !mulr_sumr -big_split; apply: eq_bigr => s _.
by rewrite !mxE mulrDl !mulrA.
Qed.

Lemma equation_linear f g k : is_linear (equation f g k).
Proof.
move=> a b x y; have := difference_linear 1 (omega ^+ k) (form_linear f) (form_linear g) a b x y.
by rewrite !mul1r.
Qed.

(** A linear map that vanishes mod P on the generators vanishes mod P on the lattice. *)
Lemma vanishes P L e x :
  is_linear e -> {in L, forall y, P (e y) = 0} -> in_lattice L x -> P (e x) = 0.
Proof.
move=> lin e0 [c ->]; elim/big_rec: _ => [|i y _ ey0].
  by have := lin 0 0 0 0; rewrite !scale0r !mul0r !addr0 => ->; rewrite rmorph0.
by rewrite -[y]scale1r lin rmorphD !rmorphM ey0 e0 ?mem_nth // !mulr0 addr0.
Qed.

(** ** Groups *)

Lemma groupP L f g :
  reflect (exists k, {in L, forall x, form omega f (x 0) = omega ^+ k * form omega g (x 0)})
          (g \in group_of L f).
Proof.
rewrite inE; apply: (iffP existsP) => [[k /allP E]|[k E]].
  by exists k => x /E/eqP/subr0_eq.
by exists (inZp k); apply/allP=> x Lx; rewrite subr_eq0 /= (expr_mod _ omega_r) E.
Qed.

Lemma group_refl L f : f \in group_of L f.
Proof. by apply/groupP; exists 0%N => x _; rewrite mul1r. Qed.

Lemma group_eq L f g : g \in group_of L f -> group_of L g = group_of L f.
Proof.
case/groupP=> k fE; apply/setP=> h; apply/groupP/groupP=> -[l E].
  by exists (k + l)%N => x Lx; rewrite fE // E // exprD mulrA.
exists (k * n + l)%N => x Lx; rewrite exprD -mulrA -E // fE // mulrA -exprD -mulnSr.
by rewrite mulnC exprM omega_r expr1n mul1r.
Qed.

Lemma group_sym L f g : (g \in group_of L f) = (f \in group_of L g).
Proof. by apply/idP/idP=> /group_eq->; apply: group_refl. Qed.

Section Firsts.
Variables (L : lattice n O) (firsts : {set 'S_n}).
Hypothesis listed : lists_odd_groups omega L firsts.

Lemma equation_nonzero f g k : f \in firsts -> g \in firsts :\ f ->
  exists2 x, in_lattice L x & equation f g k x != 0.
Proof.
move=> first_f /setD1P[gf first_g].
have [zero|/allPn[x /generator_in]] := boolP (all (fun x => equation f g k x == 0) L); last first.
  by exists x.
have /card_le1_eqP same : (#|firsts :&: group_of L f| <= 1)%N by rewrite listed leq_b1.
case/eqP: gf; apply: same; rewrite in_setI ?first_f ?group_refl // first_g inE.
by apply/existsP; exists k.
Qed.

(** A union of groups has the parity of the number of odd groups in it. *)
Lemma parity_of_union (X : {set 'S_n}) : (forall f g, g \in group_of L f -> f \in X -> g \in X) ->
  odd #|X| = odd #|firsts :&: X|.
Proof.
move=> closed.
have by_groups (A : {set 'S_n}) :
    #|A :&: X| = (\sum_(G in group_of L @: X) #|A :&: G|)%N.
  rewrite -sum1_card (partition_big (group_of L) (mem (group_of L @: X))) /=; last first.
    by move=> f /setIP[_ Xf]; apply: imset_f.
  apply: eq_bigr => _ /imsetP[f Xf ->]; rewrite -sum1_card; apply: eq_bigl => g.
  rewrite !in_setI -andbA; congr (_ && _); apply/andP/idP=> [[_ /eqP<-]|fg].
    exact: group_refl.
  by rewrite (closed f) ?(group_eq fg).
rewrite -{1}[X]setTI !by_groups !(big_morph odd oddD (erefl : odd 0 = false)).
by apply: eq_bigr => _ /imsetP[f _ ->]; rewrite listed oddb setTI.
Qed.

Variable P : {rmorphism O -> 'F_p}.
Hypothesis overP : is_over n omega P.

Lemma form_mod f x : P (form omega f (x 0)) = form (P omega) f (fun s => P (x 0 s)).
Proof. by rewrite rmorph_sum; apply: eq_bigr => s _; rewrite rmorphM rmorphX. Qed.

Lemma same_class (u v : 'F_p) : u ^+ r = v ^+ r -> exists k : 'I_r, u = P omega ^+ k * v.
Proof.
have [-> /eqP|v0 uv] := eqVneq v 0.
  by rewrite expr0n expf_eq0 => /eqP->; exists ord0; rewrite mulr0.
have [|k E] := @prim_rootP _ _ _ overP (u / v); last by exists k; rewrite -E divfK.
by rewrite expr_div_n uv divff // expf_neq0.
Qed.

(** The class of L_f(x) is a union of groups, and is even. So it holds a second odd group. *)
Lemma bad_solves_equation f x : f \in firsts -> in_lattice L x -> bad_mod omega P x ->
  exists g k, g \in firsts :\ f /\ P (equation f g k x) = 0.
Proof.
move=> first_f Lx [_ _ even_x]; pose value g := P (form omega g (x 0)).
pose X := [set g | value g ^+ r == value f ^+ r].
have : ~~ odd #|X|.
  by have := even_x (value f); congr (~~ odd _); apply: eq_card => g; rewrite !inE -form_mod.
rewrite parity_of_union => [|g h]; last first.
  rewrite !inE => /existsP[k /allP zero].
  have /eqP : P (equation g h k x) = 0.
    by apply: vanishes (equation_linear _ _ _) _ Lx => y /zero/eqP->; rewrite rmorph0.
  rewrite rmorphB subr_eq0 /value => /eqP->.
  by rewrite rmorphM rmorphX exprMn exprAC (prim_expr_order overP) expr1n mul1r.
rewrite (cardsD1 f) !inE first_f eqxx /= negbK => /odd_gt0/card_gt0P[g].
rewrite !inE => /and3P[gf first_g /eqP/esym/same_class[k E]].
by exists g, k; rewrite !inE gf rmorphB rmorphM rmorphX -E subrr.
Qed.
End Firsts.

(** ** An ideal inside P has an index that p divides *)

(** Adding 1 permutes the m residues, so their sum mod P is unchanged by adding m. *)
Lemma residues_divisible P (J : O -> Prop) m : (forall a b, J a -> J b -> J (a - b)) ->
  (forall a, J a -> P a = 0) -> has_residues J m -> (p %| m)%N.
Proof.
move=> J_sub JP [t residues].
have /fin_all_exists[next nextE] i : exists j, J (t i + 1 - t j).
  by have [j []] := residues (t i + 1); exists j.
have next_inj : injective next.
  move=> i j ij; have [k [_ only]] := residues (t i); rewrite -(only i) -1?(only j) //.
    by have := J_sub _ _ (nextE i) (nextE j); rewrite ij opprB addrA subrK opprD addrACA subrr addr0.
  by have := J_sub _ _ (nextE i) (nextE i); rewrite !subrr.
have : \sum_i P (t i) = \sum_i (P (t i) + 1).
  rewrite (reindex_inj next_inj); apply: eq_bigr => i _.
  by have /JP := nextE i; rewrite rmorphB rmorphD rmorph1 => /subr0_eq.
rewrite big_split sumr_const card_ord /= -[LHS]addr0 => /addrI/esym/eqP.
by rewrite (dvdn_charf (char_Fp p_prime)).
Qed.

(** Mod p, the matrix kills the column 1, omega, omega^2, ... *)
Lemma determinant_divisible P (J : O -> Prop) m :
  (forall a, J a -> P a = 0) -> has_determinant omega J m -> (p %| m)%N.
Proof.
move=> JP [d [M [rows ->]]]; have : \det (map_mx intr M)^T == 0 :> 'F_p.
  apply/det0P; exists (\row_j P omega ^+ j).
    by apply/eqP=> /rowP/(_ ord0)/eqP; rewrite !mxE oner_eq0.
  apply/rowP=> i; rewrite !mxE -[RHS](JP _ (rows i)) rmorph_sum; apply: eq_bigr => j _.
  by rewrite !mxE rmorphM rmorphX rmorph_int mulrC.
rewrite det_tr det_map_mx (dvdn_charf (char_Fp p_prime)) /=.
by case: (\det M) => k //; rewrite NegzE mulrNz oppr_eq0.
Qed.

Lemma index_divisible P L e m : is_linear e -> {in L, forall x, P (e x) = 0} ->
  has_index omega (values L e) m -> (p %| m)%N.
Proof.
move=> lin e0; have inP a : values L e a -> P a = 0 by case=> x Lx ->; apply: vanishes Lx.
case; [apply: residues_divisible inP | exact: determinant_divisible inP].
move=> _ _ [x Lx ->] [y Ly ->]; exists (1 *: x + (-1) *: y); first exact: in_lattice_comb.
by rewrite lin mul1r mulN1r.
Qed.

(** ** One node *)

Lemma descends : bad_point_descends n omega p.
Proof.
move=> P L firsts f overP listed first_f [x Lx bad_x].
have [g [k [first_g ex0]]] := bad_solves_equation listed overP first_f Lx bad_x.
exists g, k; split=> //; have lin := equation_linear f g k; set e := equation f g k in ex0 lin *.
have [/allP e0|/allPn[y /generator_in Ly ey]] := boolP (all (fun y => P (e y) == 0) L).
  by right=> m; apply: (index_divisible (P := P)) => // y /e0/eqP.
left=> L' branch; exists (e y *: x + (- e x) *: y).
  by apply/branch; split; [apply: in_lattice_comb | rewrite lin mulNr mulrC subrr].
by apply: (bad_scale ey _ bad_x) => s; rewrite !mxE mulNr rmorphB !rmorphM ex0 mul0r subr0.
Qed.

Lemma line_proportional P L x y s t : is_line L -> in_lattice L x -> in_lattice L y ->
  P (x 0 s) * P (y 0 t) = P (x 0 t) * P (y 0 s).
Proof.
have extend (u v : point) :
    {in L, forall z : point, P (u 0 s) * P (z 0 t) = P (u 0 t) * P (z 0 s)} ->
    in_lattice L v -> P (u 0 s) * P (v 0 t) = P (u 0 t) * P (v 0 s).
  move=> E Lv; apply: subr0_eq; rewrite -!rmorphM -rmorphB.
  apply: vanishes (difference_linear _ _ (coordinate_linear t) (coordinate_linear s)) _ Lv.
  by move=> z /E; rewrite rmorphB !rmorphM => ->; rewrite subrr.
move=> line Lx; apply: (extend) => z Lz; rewrite mulrC [RHS]mulrC; apply/esym/extend => // u Lu.
by rewrite -!rmorphM line.
Qed.

Hypothesis r_gt2 : (2 < r)%N.
Let first_place : 'I_n := Ordinal (ltnW r_gt2 : (0 < n)%N).

Lemma on_line : bad_line n omega p.
Proof.
move=> P L firsts f overP listed first_f [x Lx bad_x] line; have [_ x0 _] := bad_x.
pose ratio y := P (y 0 first_place) / P (x 0 first_place).
have multiple y s : in_lattice L y -> P (y 0 s) = ratio y * P (x 0 s).
  by move=> Ly; rewrite mulrAC (line_proportional P _ _ line Ly Lx) mulfK.
split=> [|y Ly /forallPn[s ys]]; last first.
  apply: (bad_scale _ (fun s => multiple y s Ly) bad_x).
  by apply: contra_neq ys => ratio0; rewrite multiple // ratio0 mul0r.
have [g [k [first_g ex0]]] := bad_solves_equation listed overP first_f Lx bad_x.
exists g, k; split=> // m; apply: (index_divisible (P := P) (equation_linear f g k)).
move=> y /generator_in Ly.
have formE h : P (form omega h (y 0)) = ratio y * P (form omega h (x 0)).
  by rewrite !form_mod mulr_sumr; apply: eq_bigr => s _; rewrite mulrA -multiple.
by rewrite rmorphB rmorphM !formE mulrCA -mulrBr -rmorphM -rmorphB ex0 mulr0.
Qed.

Lemma degenerate_good : degenerate_is_good n omega p.
Proof.
move=> P L [[s zero]|[s [t [st same]]]] [x Lx [x_inj x0 _]].
  by case/eqP: (x0 s); apply: vanishes (coordinate_linear s) _ Lx => y /zero->; rewrite rmorph0.
case/eqP: st; apply/x_inj/subr0_eq; rewrite -rmorphB -[x 0 s]mul1r -[x 0 t]mul1r.
apply: vanishes (difference_linear _ _ (coordinate_linear s) (coordinate_linear t)) _ Lx.
by move=> y /same->; rewrite subrr rmorph0.
Qed.

(** ** The induction *)

Lemma accepted_good (finished : seq (lattice n O)) L :
  (forall L0, L0 \in finished -> ~ has_bad_point_over omega p L0) ->
  accepted omega p finished L -> ~ has_bad_point_over omega p L.
Proof.
move=> good check bad_L; have [P overP bad_P] := bad_L; have [x Lx [_ x0 _]] := bad_P.
case: check => [/degenerate_good/(_ bad_P) //|L0 /good good0|line|].
- case=> [same|moved]; apply: good0; last exact/(pairing_symmetry p omega_r moved).
  by case: bad_P => y /same Ly bad_y; exists P => //; exists y.
- case=> firsts [f [listed first_f tests]].
  have [[g [k [first_g divides]]] all_bad] := on_line overP listed first_f bad_P line.
  have [m /divides pm /(_ pm P overP)] := tests g k first_g.
  case=> [/allP zero|[y /generator_in Ly [y0 []]]]; last exact: all_bad.
  case/eqP: (x0 first_place); apply: vanishes (coordinate_linear _) _ Lx.
  by move=> y /zero/forallP/(_ first_place)/eqP.
case=> firsts [f [listed first_f tests]].
have [g [k [first_g cases]]] := descends overP listed first_f bad_P.
have [[m index /negP pm] [L' /good good' branch]] := tests g k first_g.
by case: cases => [/(_ _ branch) bad'|/(_ _ index) //]; apply: good'; exists P.
Qed.

Lemma in_whole x : in_lattice (whole n O) x.
Proof.
rewrite [x]row_sum_delta; elim/big_rec: _ => [|s y _ Ly].
  by exists (fun=> 0); rewrite big1 // => i _; rewrite scale0r.
rewrite -[y]scale1r; apply: in_lattice_comb Ly.
by apply/generator_in/mapP; exists s; rewrite ?mem_enum.
Qed.

Lemma tree_good : accepted_is_good n omega p.
Proof.
move=> nodes tree.
have prefix i L : L \in take i nodes -> ~ has_bad_point_over omega p L.
  elim: i L => [|i IH] L; first by rewrite take0.
  have [lt_i|le_i] := ltnP i (size nodes); last first.
    by rewrite take_oversize 1?leqW // -(take_oversize le_i); apply: IH.
  rewrite (take_nth [::] lt_i) mem_rcons => /predU1P[->|/IH //].
  exact: accepted_good IH (tree i lt_i).
have good := prefix (size nodes); rewrite take_size in good.
split=> // /good good_root P overP x bad_x; apply: good_root; exists P => //.
exists (\row_s (x s : nat)%:R); first exact: in_whole.
by apply: eq_bad bad_x => s; rewrite mxE rmorph_nat natr_Zp.
Qed.
End Tree.

Theorem any_ring : tree_in_any_ring.
Proof.
move=> n O omega p r_gt2 omega_r p_prime; split; first split.
- by move=> L f g; split; [apply: group_refl | apply: group_eq].
- by move=> L firsts f g k listed; apply: equation_nonzero.
- exact: descends.
- exact: on_line.
- exact: degenerate_good.
exact: tree_good.
Qed.
